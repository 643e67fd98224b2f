// The command takes providers as their authors wrote them.
import { readFileSync } from 'node:fs';
import { basename } from 'node:path';
import { describe, expect, test } from 'vitest';
import { command, file } from './command.ts';

const MEMORY = JSON.stringify(import.meta.resolve('astro/cache/memory'));

async function run(provider, only, ...more) {
  const json = file('', 'json');
  const { output } = await command('--provider', provider, '--only', only, '--json', json, ...more);
  const { runs, errors } = JSON.parse(readFileSync(json, 'utf8'));
  expect(errors).toEqual([]);
  return {
    ...runs[0],
    output,
    statuses: Object.fromEntries(runs[0].cases.map(({ id, status }) => [id, status])),
  };
}

const needsKey = file(`import memory from ${MEMORY};
  export default (config) => {
    if (config?.key !== 'é') throw new Error('no key');
    return memory(config);
  };`);
const helper = `export const myCache = (config) => ({ entrypoint: ${JSON.stringify(needsKey)}, config });`;
const integration = `${helper}
  export default (options) => ({
    name: 'mine',
    hooks: { 'astro:config:setup': async ({ updateConfig, addWatchFile }) => {
      addWatchFile('x');
      updateConfig({ cache: { provider: myCache(options) } });
    } },
  });`;
const KEY = ['--config', '{"key":"é"}'];

describe.concurrent('the command judges', () => {
  const imported = basename(file(`export { default } from ${JSON.stringify(needsKey)};`, 'ts'), '.ts');
  test.for([
    ['a factory with options', needsKey, KEY],
    [
      'a factory with options in a UTF-16 file',
      needsKey,
      ['--config', file(Buffer.from('\ufeff{"key":"é"}\r\n', 'utf16le'), 'json')],
    ],
    ["a module's only helper", file(helper), KEY],
    ['a helper by name', 'astro/config#memoryCache', []],
    ['an integration', file(integration), KEY],
    ['an integration, in a real build', file(integration), [...KEY, '--host', 'astro']],
    [
      'TypeScript with an enum, and an import with no extension',
      file(
        `import factory from './${imported}';\nenum Unused { A }\nexport default factory as unknown;`,
        'mts',
      ),
      KEY,
    ],
  ])('%s', async ([, provider, flags], { expect }) => {
    expect((await run(provider, 'tags/list,tags/comma', ...flags)).statuses).toEqual({
      'tags/list': 'pass',
      'tags/comma': 'fail',
    });
  });

  test("unstorage's session driver, by the session cases alone", async ({ expect }) => {
    const config = JSON.stringify({ base: `${file()}.folder` });
    const { statuses } = await run(
      'unstorage/drivers/fs-lite',
      'tags,sessions/remove,sessions/expires',
      '--config',
      config,
    );
    expect(statuses).toEqual({ 'sessions/remove': 'pass', 'sessions/expires': 'fail' });
  });

  const setsHeaders = `export default () => ({
    name: 'headers',
    setHeaders: ({ maxAge }) => new Headers(maxAge ? { 'CDN-Cache-Control': 'max-age=' + maxAge } : {}),
    invalidate() { process.exit(1); },
  });`;
  test.for([
    ['in Node', setsHeaders, []],
    ['in workerd', `import 'cloudflare:workers';\n${setsHeaders}`, ['--runtime', 'workerd']],
  ])(
    'a provider that only sets headers behind a standard CDN, and never purges: %s',
    async ([, source, flags], { expect }) => {
      const { statuses, evidence, output } = await run(
        file(source),
        'freshness/expires,tags/list,privacy/member-to-others',
        ...flags,
      );
      expect(statuses).toEqual({
        'freshness/expires': 'pass',
        'tags/list': 'n/a',
        'privacy/member-to-others': 'fail',
      });
      expect([evidence, output]).toEqual(['model', expect.stringContaining('Testing a CDN')]);
    },
  );

  test('a provider that needs workerd and its KV, once it is asked to', async ({ expect }) => {
    const provider = file(`import { env } from 'cloudflare:workers';
      export default () => ({
        name: 'kv',
        async onRequest({ request, url }, next) {
          if (request.method !== 'GET') return next();
          const body = (await env.PAGES.get(url.href)) ?? (await (await next()).text());
          await env.PAGES.put(url.href, body);
          return new Response(body);
        },
        invalidate: async () => {},
      });`);
    expect((await command('--provider', provider)).output).toContain('--runtime workerd');
    const { statuses } = await run(
      provider,
      'keys/path-case,tags/list',
      '--runtime',
      'workerd',
      '--kv',
      'PAGES',
    );
    expect(statuses).toEqual({ 'keys/path-case': 'pass', 'tags/list': 'fail' });
  });
});
