// A built function imports a vendor's client from the site's root. Under npm that is the adapter's copy, which is a
// major behind the one that the providers' own tests run on.
import { readFileSync, realpathSync } from 'node:fs';
import { join } from 'node:path';
import { startCdnModel } from '@routecache/conformance/backends';
import semver from 'semver';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { startBlobs } from '../providers/netlify/dist/conformance/blobs.js';
import { netlifyProfile } from '../providers/netlify/dist/conformance/profile.js';
import { ROOT } from './support/astro.ts';

const manifestIn = (folder) => JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8'));
afterEach(() => vi.unstubAllEnvs().unstubAllGlobals());

/** Loads a provider's module with the adapter's copy of `client`, whose range the provider must accept. */
async function withAdaptersClient(platform, client, module) {
  const provider = join(ROOT, 'providers', platform);
  const adapter = realpathSync(join(ROOT, 'node_modules/@astrojs', platform));
  const [declared, needed] = [provider, adapter].map((folder) => manifestIn(folder).dependencies[client]);
  expect(semver.subset(needed, declared), `${needed} is within ${declared}`).toBe(true);

  const [ours, theirs] = [join(provider, 'node_modules', client), join(adapter, '../..', client)].map(
    (folder) => realpathSync(join(folder, manifestIn(folder).main?.replace(/\.cjs$/, '.js') ?? 'index.js')),
  );
  const load = vi.fn(() => import(theirs));
  vi.doMock(ours, load);
  onTestFinished(() => expect(load).toHaveBeenCalled());
  return (await import(join(provider, 'src', module))).default;
}

test("Netlify's purges", async () => {
  const factory = await withAdaptersClient('netlify', '@netlify/functions', 'runtime.ts');
  const model = await startCdnModel(netlifyProfile);
  onTestFinished(model.close);
  vi.stubEnv('NETLIFY_PURGE_API_TOKEN', model.token).stubEnv('SITE_ID', 'site');
  await factory({ apiURL: model.api }).invalidate({ tags: 'a' });
  await factory({ apiURL: model.api, deployAlias: 'next', domain: 'shop.test' }).invalidate({ tags: 'b' });
  expect(model.calls.map(({ body }) => body)).toEqual([
    { cache_tags: ['a'], site_id: 'site' },
    { cache_tags: ['b'], deploy_alias: 'next', domain: 'shop.test' },
  ]);
});

test("Netlify's sessions", async () => {
  const factory = await withAdaptersClient('netlify', '@netlify/blobs', 'session.ts');
  const blobs = await startBlobs();
  onTestFinished(blobs.stop);
  vi.stubEnv('NETLIFY_BLOBS_CONTEXT', btoa(JSON.stringify(blobs.context())));
  const driver = factory({ ttl: 60 });
  for (const value of ['first', 'second']) {
    await driver.setItem('id', value);
    expect(await driver.getItem('id')).toBe(value);
  }
  await driver.removeItem('id');
  expect(await driver.getItem('id')).toBeNull();

  // A refused write must not pass for a stored one, as a conditional write does with this client.
  const refusing = (url, init) =>
    /^put$/i.test(init.method) ? new Response(null, { status: 401 }) : fetch(url, init);
  await expect(factory({ fetch: refusing }).setItem('other', 'lost')).rejects.toThrow(
    'ROUTECACHE_BACKEND_FAILED',
  );
});

test("Vercel's purges", async () => {
  const factory = await withAdaptersClient('vercel', '@vercel/functions', 'runtime.ts');
  const purge = {
    dangerouslyDeleteByTag: vi.fn().mockResolvedValue(),
    invalidateByTag: vi.fn().mockResolvedValue(),
  };
  vi.stubGlobal(Symbol.for('@vercel/request-context'), { get: () => ({ purge }) });
  await factory().invalidate({ tags: 'hard' });
  await factory({ purge: 'soft' }).invalidate({ tags: 'soft' });
  expect(Object.values(purge).map(({ mock }) => mock.calls.map(([tags]) => tags))).toEqual([
    [['hard']],
    [['soft']],
  ]);
});
