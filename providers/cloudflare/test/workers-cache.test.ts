import { expect, test } from 'vitest';
import factory from '../src/runtime.ts';
import { enableWorkersCache } from '../src/vite-plugin.ts';

const ADAPTER_CONFIG = '\0virtual:astro-cloudflare:config';

test('where there is no Workers cache, a purge rejects', async () => {
  await expect(factory().invalidate({ tags: 'a' })).rejects.toThrow('there is no Workers cache here');
});

test("the cache is never turned on without the adapter's guard, or against the site's config", () => {
  const plugin = enableWorkersCache();
  const bundle = { 'wrangler.json': { source: '{"cache":{"enabled":false}}' } };
  plugin.transform('export const somethingNew = false;', ADAPTER_CONFIG);
  expect(() => plugin.generateBundle({}, bundle)).toThrow('cannot be told to guard');

  expect(plugin.transform('export const cacheProviderEnabled = false;', ADAPTER_CONFIG)).toContain('= true;');
  plugin.generateBundle({}, bundle);
  expect(bundle['wrangler.json'].source).toBe('{"cache":{"enabled":false}}');
});
