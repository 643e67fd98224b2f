// One site as a build and under `astro dev`, and what each says of a visit.
import { text } from 'node:stream/consumers';
import { setTimeout as sleep } from 'node:timers/promises';
import { afterAll, expect } from 'vitest';
import { sendOverHttp } from '../../conformance/dist/hosts/http.js';
import { build, start, startDev, writeFiles } from './astro.ts';
import { siteFrom } from './fixtures.ts';

/** A site that runs both as a build and under `astro dev`. It outlasts a test, which `serve()` does not. */
export function siteOf(provider, files) {
  const [site, cleanUps] = [{}, []];
  afterAll(async () => {
    for (const cleanUp of cleanUps.reverse()) await cleanUp();
  });
  site.start = async (variables = {}) => {
    const { site: folder, remove } = siteFrom(
      [],
      ['astro', '@astrojs/node', '@routecache/sdk', `@routecache/provider-${provider}`],
    );
    cleanUps.push(remove);
    writeFiles(folder, { ...files, 'src/pages/index.astro': 'Home' });
    await build(folder);
    site.built = await start(folder, variables);
    cleanUps.push(site.built.stop);
    site.dev = await startDev(folder);
    cleanUps.push(site.dev.stop);
    // Its first render is slow, and the sites can do theirs side by side.
    await visit(site.dev, '/', { sees: 200 });
  };
  return site;
}

/** Whatever else a test asks of a visit, the visitor has to get the right page. */
export async function visit(server, path, { method = 'GET', query = '', headers = {}, signsInAs, sees }) {
  if (signsInAs) {
    const welcome = await visit(server, `/sign-in/${signsInAs}`, { sees: 200 });
    const cookies = welcome.getSetCookie().map((cookie) => cookie.split(';')[0]);
    headers = { ...headers, cookie: cookies.join('; ') };
  }
  const response = await sendOverHttp(server.origin, { method, path: path + query, headers });
  const body = await text(response.body);
  const seen = typeof sees === 'number' ? response.status : /SEES\((.*?)\)/.exec(body)?.[1];
  expect(seen, `what a visitor of ${path} sees`).toBe(sees);
  return response.headers;
}

/** Unlike `expect.poll()`, it lets no wrong page pass on the way. It gives the last answer. */
export async function askUntil(ask, isAwaited) {
  const deadline = Date.now() + 10_000;
  let answer = await ask();
  while (!isAwaited(answer) && Date.now() < deadline) answer = await sleep(20).then(ask);
  return answer;
}

export async function verdictOf(dev, path, visitor) {
  const printed = dev.output().length;
  await visit(dev, path, visitor);
  const line = () => dev.output().slice(printed).split(`[routecache] ${path} `)[1]?.split('\n')[0];
  await expect.poll(line, { message: `the verdict on ${path}` }).toBeDefined();
  return line();
}

export function refusalIn(headers) {
  const field = (name) => new RegExp(`; ${name}="?([^";]+)`).exec(headers.get('cache-status'))?.[1];
  return { refused: field('detail'), input: field('input'), option: field('option') };
}
