// What an adapter has built, called as its platform would call it. Each server is the source of a module for Node.
import { existsSync, globSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** Serves the `handle(request)` that `source` defines. */
const nodeServer = (source) => `${source}
  import { createServer } from 'node:http';
  import { buffer } from 'node:stream/consumers';
  createServer(async (incoming, outgoing) => {
    const { method, headers, url } = incoming;
    const body = method === 'POST' ? await buffer(incoming) : undefined;
    const response = await handle(new Request('http://' + headers.host + url, { method, headers, body }));
    outgoing.writeHead(response.status, [...response.headers].flat()).end(Buffer.from(await response.arrayBuffer()));
  }).listen(process.env.PORT, process.env.HOST);`;

export const netlifyFunction = (context = 'production') =>
  nodeServer(`import handler from './.netlify/v1/functions/ssr/ssr.mjs';
    globalThis.Netlify = { env: new Map(Object.entries(process.env)), context: { site: { id: 'site' }, deploy: { context: '${context}' } } };
    const handle = (request) => handler(request, Netlify.context);`);

/** Netlify runs an edge function before its cache, which is at `cdn`. */
export const netlifyEdgeFunction = (cdn) =>
  nodeServer(`import middleware from './.netlify/v1/edge-functions/middleware/middleware.mjs';
    const next = (request) => fetch(request.url.replace(new URL(request.url).origin, '${cdn}'), { headers: request.headers, redirect: 'manual' });
    const handle = (request) => middleware(request, { next: () => next(request) });`);

/** Edge middleware, if the site has it, gets every path but `/_render`, which it fetches from the site's own host. */
export function vercelFunctions(site) {
  const [render, edge] = ['_render', '_middleware'].map((name) => `.vercel/output/functions/${name}.func`);
  const { handler } = JSON.parse(readFileSync(join(site, render, '.vc-config.json'), 'utf8'));
  const context = new URL('../../providers/vercel/dist/conformance/request-context.js', import.meta.url);
  const routing = existsSync(join(site, edge))
    ? `import middleware from './${edge}/middleware.mjs';
      const handle = (request) => new URL(request.url).pathname === '/_render' ? built.fetch(request) : middleware(request, {});`
    : 'const handle = built.fetch;';
  return nodeServer(`import '${context}'; import built from './${render}/${handler}'; ${routing}`);
}

/** Local workerd has no `cache.purge`, so this gives a built Worker the function whose source is `purge`. */
export function replaceWorkersPurge(site, purge) {
  const folder = join(site, 'dist/server/chunks');
  for (const chunk of globSync(join(folder, '*.mjs'))) {
    const code = readFileSync(chunk, 'utf8');
    writeFileSync(chunk, code.replaceAll('["cloudflare", "workers"].join(":")', '"./stand-in.mjs"'));
  }
  writeFileSync(
    join(folder, 'stand-in.mjs'),
    `export { env } from 'cloudflare:workers'; export const cache = { purge: ${purge} };`,
  );
}
