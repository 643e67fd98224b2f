import { sendOverHttp } from '../../conformance/dist/hosts/http.js';

export const page = (script, markup = '') => `---\n${script}\n---\n${markup}`;

export const CATCH_ALL = `routeRules: { '/[...path]': { maxAge: 60 } }`;

/** An `astro.config.mjs` on the Node adapter, in which `provider` and `<name>Cache` are imported. */
export const configFor = (name, fields) => `import node from '@astrojs/node';
  import provider, { ${name}Cache } from '@routecache/provider-${name}';
  export default { output: 'server', adapter: node({ mode: 'standalone' }), ${fields} };`;

/** Unlike `fetch`, it sends only the headers that it is given. */
export function clientOf({ origin }) {
  return async (path, headers = {}) => {
    const response = await sendOverHttp(origin, { method: 'GET', path, headers });
    const body = Buffer.concat(await Array.fromAsync(response.body)).toString();
    const text = body.replace('<!DOCTYPE html>', '').trim();
    return { ...response, text, seen: `${response.headers.get('x-astro-cache') ?? 'PASS'} ${text}` };
  };
}

/** What each request saw, one after the other, as in "HIT guest". */
export async function inTurn(get, path, ...requests) {
  const seen = [];
  for (const headers of requests) seen.push((await get(path, headers)).seen);
  return seen;
}
