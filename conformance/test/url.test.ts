import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { text } from 'node:stream/consumers';
import { expect, onTestFinished, test } from 'vitest';
import { netlifyProfile } from '../../providers/netlify/dist/conformance/profile.js';
import { build, linkPackages, scratchFolder, serve, writeFiles } from '../../test/support/astro.ts';
import { startCdnModel } from '../src/backends/index.ts';

async function command(secret, ...args) {
  const env = { ...process.env, ROUTECACHE_KIT_SECRET: secret };
  const child = spawn(process.execPath, ['conformance/bin/routecache-conformance.js', ...args], { env });
  const [stdout, stderr, [code]] = await Promise.all([
    text(child.stdout),
    text(child.stderr),
    once(child, 'close'),
  ]);
  return { code, output: stdout + stderr };
}

async function writtenSite(provider, edit = (config) => config) {
  const site = join(scratchFolder(), 'site');
  expect(await command('', '--provider', provider, '--write-site', site)).toMatchObject({ code: 0 });
  const read = (file) => readFileSync(join(site, file), 'utf8');
  linkPackages(site, Object.keys(JSON.parse(read('package.json')).dependencies));
  writeFiles(site, { 'astro.config.mjs': edit(read('astro.config.mjs')) });
  await build(site);
  return site;
}

test('a written site passes at its URL, and answers nobody without its secret', {
  timeout: 180_000,
}, async () => {
  const site = await writtenSite('memory');
  expect(await command('', '--provider', 'memory', '--write-site', site)).toMatchObject({ code: 2 });
  const server = await serve(site, { ROUTECACHE_KIT_SECRET: 'right' });
  const json = join(site, 'results.json');
  expect(
    await command(
      'right',
      '--url',
      server.origin,
      '--provider',
      'memory',
      '--target',
      'memory',
      '--json',
      json,
    ),
  ).toMatchObject({ code: 0 });
  const [run] = JSON.parse(readFileSync(json, 'utf8')).runs;
  expect(run.host).toBe('url');
  expect(run.cases.filter(({ status }) => status === 'pass').length).toBeGreaterThan(150);
  expect(run.cases.find(({ id }) => id === 'keys/include')).toMatchObject({
    status: 'n/a',
    capability: 'local-site',
  });
  expect(await command('right', '--url', server.origin, '--only', 'tags/list')).toMatchObject({ code: 0 });

  const unset = await serve(site, { ROUTECACHE_KIT_SECRET: '' });
  for (const [secret, origin] of [
    ['wrong', server.origin],
    ['', server.origin],
    ['right', unset.origin],
  ]) {
    expect(await command(secret, '--url', origin)).toEqual({
      code: 2,
      output: expect.stringContaining('ROUTECACHE_KIT_SECRET'),
    });
  }
  const headers = { 'x-kit-pass': '', 'content-type': 'application/octet-stream' };
  expect((await unset.fetch('/kit-control', { method: 'POST', headers })).status).toBe(401);
});

test('a written site passes behind a CDN', { timeout: 180_000 }, async () => {
  const model = await startCdnModel(netlifyProfile);
  onTestFinished(model.close);
  const site = await writtenSite('netlify', (config) =>
    config.replace('provider({})', `provider({ apiURL: '${model.api}', session: false })`),
  );
  const server = await serve(site, {
    ROUTECACHE_KIT_SECRET: 'right',
    NETLIFY_PURGE_API_TOKEN: model.token,
    SITE_ID: 'site',
  });
  const edge = await model.front(server.origin);
  onTestFinished(edge.stop);
  const only = 'merge,swr,paths,privacy,cdn';
  const { code, output } = await command(
    'right',
    '--url',
    edge.origin,
    '--provider',
    'netlify',
    '--target',
    'cdn',
    '--lag',
    '200',
    '--only',
    only,
  );
  expect(code, output).toBe(0);
  expect(output).toContain('host: url, evidence: model');
});

test.for([
  [['--url', 'http://127.0.0.1/shop'], 'an origin with no path'],
  [['--url', 'http://127.0.0.1', '--host', 'astro'], 'not both'],
  [['--url', 'http://127.0.0.1', '--provider', 'cloudflare'], 'Say with --target'],
  [['--write-site', 'unused'], 'needs a --provider'],
])('%j is wrong usage', async ([args, message]) => {
  expect(await command('', ...args)).toEqual({ code: 2, output: expect.stringContaining(message) });
});
