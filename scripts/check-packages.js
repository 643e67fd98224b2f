// Uses the packages as their users will: packed or from git, outside the checkout, with npm and with pnpm.
// It downloads from the registry, which is why it is not one of the tests.
import assert from 'node:assert/strict';
import { execFile, execFileSync, spawnSync } from 'node:child_process';
import {
  cpSync,
  existsSync,
  mkdirSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { serveProcess, startCdnModel, startRedisServer } from '@routecache/conformance/backends';
import { publint } from 'publint';
import { formatMessage } from 'publint/utils';
import { startBlobs } from '../providers/netlify/dist/conformance/blobs.js';
import { netlifyProfile } from '../providers/netlify/dist/conformance/profile.js';
import { netlifyFunction } from '../test/support/platforms.ts';
import { followGuide } from './follow-guide.js';
import { serveRegistry } from './local-registry.js';

const ROOT = resolve(import.meta.dirname, '..');
const { devDependencies, packageManager } = JSON.parse(readFileSync(join(ROOT, 'package.json'), 'utf8'));
const FOLDERS = [
  'sdk',
  'conformance',
  ...readdirSync(join(ROOT, 'providers')).map((name) => `providers/${name}`),
];
const ASTRO = ['astro', '@astrojs/node'].map((name) => `${name}@${devDependencies[name]}`);
const TEST_TOOLS = ['miniflare', 'deno', 'testcontainers', 'vitest', '@vercel/kv', '@routecache/conformance'];

const scratch = mkdtempSync(join(tmpdir(), 'routecache-packages-'));
process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));

// Nothing of this checkout may be found by accident, but for the Node that runs this script.
const inherited = Object.entries(process.env).filter(
  ([name]) => !/^(npm_(package|lifecycle)_|INIT_CWD$|NODE_PATH$)/.test(name),
);
const paths = process.env.PATH.split(':').filter((folder) => !folder.startsWith(ROOT));
const env = {
  ...Object.fromEntries(inherited),
  PATH: [dirname(process.execPath), scratch, ...paths].join(':'),
  ASTRO_TELEMETRY_DISABLED: '1',
  npm_config_audit: 'false',
  npm_config_prefer_offline: 'true',
};

function run(cwd, command, expectedCode = 0) {
  const [file, ...args] = command;
  const { status, stdout, stderr } = spawnSync(file, args, { cwd, env, encoding: 'utf8' });
  assert.equal(status, expectedCode, `${command.join(' ')}\n${stdout}${stderr}`);
  return stdout + stderr;
}

async function pack(folder) {
  const { name, version, keywords } = JSON.parse(readFileSync(join(ROOT, folder, 'package.json'), 'utf8'));
  run(join(ROOT, folder), ['pnpm', 'pack', '--pack-destination', scratch]);
  const file = join(scratch, `${name.slice(1).replace('/', '-')}-${version}.tgz`);
  const { messages, pkg } = await publint({
    pack: { tarball: new Uint8Array(readFileSync(file)).buffer },
    strict: true,
    level: 'warning',
  });
  assert.deepEqual(
    messages.map((message) => formatMessage(message, pkg)),
    [],
    `publint on ${name}`,
  );
  const listed = execFileSync('tar', ['-tzf', file], { encoding: 'utf8' }).split('\n');
  for (const needed of ['README.md', 'LICENSE', 'dist/index.d.ts'])
    assert.ok(listed.includes(`package/${needed}`), `${name} has no ${needed}`);
  assert.ok(keywords.includes('astro-integration'), `${name} lacks the keyword of astro add`);
  return [folder, file];
}

function newShop(name, allowed = []) {
  const site = join(scratch, `shop-${name}`);
  mkdirSync(site);
  for (const part of ['src', 'astro.config.mjs'])
    cpSync(join(ROOT, 'examples/astro', part), join(site, part), { recursive: true });
  writeFileSync(
    join(site, 'package.json'),
    JSON.stringify({ private: true, type: 'module', packageManager }),
  );
  const builds = ['esbuild: false', 'sharp: false', ...allowed.map((spec) => `'${spec}': true`)];
  writeFileSync(join(site, 'pnpm-workspace.yaml'), `allowBuilds: { ${builds.join(', ')} }\n`);
  return site;
}

function setProvider(site, provider) {
  const config = readFileSync(join(ROOT, 'examples/astro/astro.config.mjs'), 'utf8');
  writeFileSync(
    join(site, 'astro.config.mjs'),
    config.replace('Provider()', 'Provider({ revalidate: true })').replaceAll('memory', provider),
  );
}

/** Builds the shop, and sees a page cached and purged, by the webhook and by the SDK's command. */
async function checkShop(site, backend = {}) {
  run(site, ['node_modules/.bin/astro', 'build']);
  const variables = {
    ROUTECACHE_REVALIDATE_SECRET: 'secret',
    NODE_PATH: '',
    ...backend,
  };
  const server = await serveProcess({
    label: 'The shop',
    file: process.execPath,
    args: ['dist/server/entry.mjs'],
    cwd: site,
    env: variables,
  });
  const { origin } = server;
  async function visit() {
    const response = await fetch(`${origin}/products/hat`);
    await response.text();
    return response.headers.get('x-astro-cache');
  }
  const body = JSON.stringify({ tags: ['product:hat'], secret: 'secret' });
  const purge = async () =>
    (
      await fetch(`${origin}/api/revalidate`, {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json' },
      })
    ).status;
  assert.deepEqual(
    [await visit(), await visit(), await purge(), await visit()],
    ['MISS', 'HIT', 200, 'MISS'],
    server.output(),
  );
  const routecache = (...args) =>
    run(site, ['env', 'ROUTECACHE_REVALIDATE_SECRET=secret', 'node_modules/.bin/routecache', ...args]);
  assert.match(routecache('purge', '--site', origin, '--tag', 'product:hat'), /^Purged/m);
  assert.equal(await visit(), 'MISS');
  writeFileSync(join(site, 'urls.txt'), '/products/hat\n');
  assert.match(routecache('warm', '--site', origin, '--from', 'urls.txt'), /Cached 1 of 1 page/);
  assert.match(routecache('why', `${origin}/products/hat`), /Cached: it is fresh/);
  await server.stop();
}

function checkKit(site, ...flags) {
  run(site, [
    'node_modules/.bin/routecache-conformance',
    '--provider',
    '@routecache/provider-memory',
    ...flags,
  ]);
}

async function checkTarballs(manager, tarballs) {
  const site = newShop(manager);
  const add = (...specs) => run(site, [manager, 'add', ...specs]);
  const { conformance, ...forSites } = tarballs;
  add(...ASTRO, ...Object.values(forSites));
  const isInstalled = (name) =>
    existsSync(join(site, 'node_modules', name)) ||
    existsSync(join(site, 'node_modules/.pnpm/node_modules', name));
  assert.deepEqual(TEST_TOOLS.filter(isInstalled), [], 'A provider brought a test tool into the site.');
  const redis = await startRedisServer();
  for (const provider of ['redis', 'memory', 'deno']) {
    setProvider(site, provider);
    await checkShop(site, { REDIS_URL: `redis://127.0.0.1:${redis.port}` });
  }
  await redis.stop();

  add(conformance);
  checkKit(site, '--only', 'contract,tags');
  checkKit(site, '--host', 'astro', '--only', 'merge,sessions');
  const said = run(
    site,
    ['node_modules/.bin/routecache-conformance', '--provider', 'cloudflare', '--target', 'kv'],
    2,
  );
  assert.match(said, /npm install --save-dev (miniflare|esbuild|unstorage)/);
}

/** The one line that the docs give, on a site that has no provider yet. */
async function checkAstroAdd(tarballs) {
  const site = newShop('add');
  // With npm, which leaves the packages that it has alone when the registry changes.
  rmSync(join(site, 'pnpm-workspace.yaml'));
  run(site, ['npm', 'pkg', 'delete', 'packageManager']);
  // The registry on loopback has only our own packages.
  const needed = JSON.parse(readFileSync(join(ROOT, 'sdk/package.json'), 'utf8')).dependencies;
  run(site, ['npm', 'add', ...ASTRO, ...Object.entries(needed).map((each) => each.join('@'))]);
  const config = join(site, 'astro.config.mjs');
  writeFileSync(config, readFileSync(config, 'utf8').replace(/^.*memoryProvider.*\n/gm, ''));
  const registry = await serveRegistry(Object.values(tarballs));
  await promisify(execFile)('node_modules/.bin/astro', ['add', '@routecache/provider-memory', '--yes'], {
    cwd: site,
    env: {
      ...env,
      npm_config_user_agent: 'npm',
      npm_config_registry: registry.origin,
      npm_config_audit: 'false',
    },
  }).finally(registry.stop);
  const { dependencies } = JSON.parse(readFileSync(join(site, 'package.json'), 'utf8'));
  assert.ok(dependencies['@routecache/sdk'], 'astro add did not install the SDK.');
  writeFileSync(config, readFileSync(config, 'utf8').replace('()]', '({ revalidate: true })]'));
  await checkShop(site);
}

/** With no lockfile, npm hoists the adapter's older copies of Astro's helpers and of Netlify's clients. */
async function checkNetlify(tarballs) {
  const site = newShop('netlify');
  rmSync(join(site, 'pnpm-workspace.yaml'));
  const dependencies = {
    '@astrojs/netlify': devDependencies['@astrojs/netlify'],
    '@routecache/provider-netlify': `file:${tarballs['providers/netlify']}`,
    '@routecache/sdk': `file:${tarballs.sdk}`,
    astro: devDependencies.astro,
  };
  writeFileSync(join(site, 'package.json'), JSON.stringify({ private: true, type: 'module', dependencies }));
  run(site, ['npm', 'install', '--prefer-offline', '--no-audit', '--no-fund']);

  const [cdn, blobs] = [await startCdnModel(netlifyProfile), await startBlobs()];
  const config = readFileSync(join(site, 'astro.config.mjs'), 'utf8')
    .replace('@astrojs/node', '@astrojs/netlify')
    .replace("{ mode: 'standalone' }", '')
    .replace('Provider()', `Provider({ apiURL: '${cdn.api}' })`)
    .replaceAll('memory', 'netlify');
  writeFileSync(join(site, 'astro.config.mjs'), config);
  run(site, ['node_modules/.bin/astro', 'build']);
  // Netlify gets only what the adapter has copied into the function.
  rmSync(join(site, 'node_modules'), { recursive: true });
  writeFileSync(join(site, 'server.mjs'), netlifyFunction());
  const server = await serveProcess({
    label: "Netlify's function",
    file: process.execPath,
    args: ['server.mjs'],
    cwd: site,
    env: {
      NETLIFY_PURGE_API_TOKEN: cdn.token,
      NETLIFY_BLOBS_CONTEXT: btoa(JSON.stringify(blobs.context())),
      NODE_PATH: '',
    },
  });
  const { origin } = server;
  const post = (path, fields) =>
    fetch(origin + path, {
      method: 'POST',
      body: new URLSearchParams(fields),
      headers: { origin },
      redirect: 'manual',
    });

  const page = await fetch(`${origin}/products/hat`);
  assert.match(page.headers.get('netlify-cdn-cache-control') ?? '', /^public/, server.output());
  await post('/api/price', { slug: 'hat', price: '20' });
  assert.deepEqual(
    cdn.calls.map(({ body }) => body.cache_tags),
    [['product:hat']],
    server.output(),
  );
  const [cookie = ''] = (
    await post('/sign-in', { name: 'Annabel', password: 'secret' })
  ).headers.getSetCookie();
  const account = await fetch(`${origin}/account`, { headers: { cookie: cookie.split(';')[0] } });
  assert.match(await account.text(), /Annabel/, server.output());
  assert.equal(account.headers.get('netlify-cdn-cache-control'), 'no-store');
  await Promise.all([server.stop(), cdn.close(), blobs.stop()]);
}

/** What the guide for authors starts with. The target for the store is two minutes. */
function checkInit(kind, { sdk, conformance }) {
  const folder = join(scratch, `my-${kind}`);
  mkdirSync(folder);
  const kit = ['npx', '--yes', '--package', sdk, '--package', conformance, 'routecache-conformance'];
  run(folder, [...kit, 'init', '--kind', kind]);
  run(folder, ['npm', 'install', '--save-dev', sdk, conformance]);
  // test/provider-guide.test.ts runs every case on what `init` writes.
  run(folder, ['npm', 'test', '--', '--only', 'contract,setups,tags']);
  const read = (...path) => readFileSync(join(...path), 'utf8');
  assert.equal(read(folder, 'report/spec.md'), read(ROOT, 'docs/spec.md'), 'The kit came without its spec.');
}

async function checkGit() {
  const folders = ['sdk', 'providers/memory', 'conformance'];
  const commit = execFileSync('git', ['rev-parse', 'HEAD'], { cwd: ROOT, encoding: 'utf8' }).trim();
  const repository = `git+${pathToFileURL(ROOT).href}`;
  const site = newShop(
    'git',
    ['sdk', 'provider-memory', 'conformance'].map((name) => `@routecache/${name}@${repository}`),
  );
  run(site, ['pnpm', 'add', ...ASTRO, ...folders.map((folder) => `${repository}#${commit}&path:/${folder}`)]);
  setProvider(site, 'memory');
  await checkShop(site);
  checkKit(site, '--only', 'tags');
}

async function step(title, work) {
  const began = performance.now();
  const result = await work();
  console.log(`✓ ${title} (${Math.round((performance.now() - began) / 1000)} s)`);
  return result;
}

// pnpm builds a package from git by calling itself, by name.
run(scratch, ['corepack', 'enable', '--install-directory', scratch, 'pnpm']);
const tarballs = Object.fromEntries(
  await step('packed, and passed publint', () => Promise.all(FOLDERS.map(pack))),
);
for (const kind of ['store', 'cdn'])
  await step(`init and the kit for a ${kind}, in an empty folder`, () => checkInit(kind, tarballs));
if (process.argv.includes('--only-init')) process.exit();
await step('the guide for newcomers, in an empty folder', () => followGuide(scratch, env));
await step('astro add, from a registry on loopback', () => checkAstroAdd(tarballs));
for (const manager of ['npm', 'pnpm'])
  await step(`the tarballs with ${manager}`, () => checkTarballs(manager, tarballs));
await step('Netlify, after one npm install with no lockfile', () => checkNetlify(tarballs));
await step('the last commit, from its git URL', checkGit);
