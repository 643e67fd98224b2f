import { startWorkerd } from '@routecache/conformance/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { workersCache } from '../../../sdk/src/hosts/astro/workers-cache.ts';
import { guardedEntry } from '../../../sdk/src/hosts/astro/workers-guard.ts';
import factory from '../src/runtime.ts';

test('where there is no Workers cache, a purge rejects', async () => {
  await expect(factory().invalidate({ tags: 'a' })).rejects.toThrow('there is no Workers cache here');
});

const [ON, OFF] = [{ cache: { enabled: true } }, { cache: { enabled: false } }];

test.for([
  [true, {}, ON, true],
  [true, OFF, OFF, false],
  [false, {}, {}, false],
  [false, ON, ON, true],
  [false, { exports: { default: ON } }, { exports: { default: ON } }, true],
  [false, { previews: ON }, { previews: ON }, true],
])(
  'with holdsPages %s, the config %j becomes %j, and guarded is %s',
  ([holdsPages, given, built, guarded]) => {
    const bundle = { 'wrangler.json': { source: JSON.stringify({ main: 'entry.mjs', ...given }) } };
    const emitFile = vi.fn();
    workersCache({ holdsPages }).generateBundle.call({ emitFile, warn() {} }, {}, bundle);
    const main = guarded ? emitFile.mock.lastCall[0].fileName : 'entry.mjs';
    expect(JSON.parse(bundle['wrangler.json'].source)).toEqual({ main, ...built });
  },
);

const ANSWERS = `answer(request) {
    if (request.url.endsWith('/moved')) return Response.redirect('https://shop.test/');
    const marked = request.url.endsWith('/marked');
    return new Response('Page', { headers: marked ? { 'cloudflare-cdn-cache-control': 'max-age=60' } : {} });
  }`;
const FETCH = 'fetch(request) { return this.answer(request); }';

test.for([
  ['an object', `{ ${ANSWERS}, ${FETCH} }`],
  ['a class', `class extends WorkerEntrypoint { ${ANSWERS} ${FETCH} }`],
])('the guard marks what a Worker that is %s leaves unmarked', async ([, worker]) => {
  const main = `import { WorkerEntrypoint } from 'cloudflare:workers'; export default ${worker}`;
  const files = { '/entry.mjs': guardedEntry('main.mjs'), '/main.mjs': main };
  const server = await startWorkerd({
    modulesRoot: '/',
    modules: Object.entries(files).map(([path, contents]) => ({ type: 'ESModule', path, contents })),
  });
  onTestFinished(server.stop);
  const answers = ['/plain', '/moved', '/marked'].map(async (path) => {
    const { status, headers } = await fetch(server.origin + path, { redirect: 'manual' });
    return `${status} ${headers.get('cloudflare-cdn-cache-control')}`;
  });
  expect(await Promise.all(answers)).toEqual(['200 no-store', '302 no-store', '200 max-age=60']);
});
