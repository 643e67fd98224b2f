import { cdnBackend, serveHttp } from '@routecache/conformance/backends';
import { cloudflareZoneCache } from '@routecache/provider-cloudflare';
import targets, { cloudflareZoneProfile } from '@routecache/provider-cloudflare/conformance';
import factory from '@routecache/provider-cloudflare/zone';
import { afterEach, expect, onTestFinished, test, vi } from 'vitest';
import { selectCases } from '../../../conformance/dist/cases/index.js';
import { runTarget } from '../../../conformance/dist/run/runner.js';

afterEach(() => vi.unstubAllEnvs());

function runOnModel(profile, ids) {
  const start = cdnBackend(profile, {
    connect: ({ api, token }) => ({ options: { api }, env: { CLOUDFLARE_API_TOKEN: token } }),
  });
  const zone = targets.find(({ name }) => name === 'zone');
  return runTarget({ ...zone, only: ids, start }, { host: 'sdk', seed: 1, cases: selectCases(ids) });
}

async function providerOn(status, body) {
  vi.stubEnv('CLOUDFLARE_API_TOKEN', 'token');
  const calls = [];
  const api = await serveHttp(async (request, response) => {
    calls.push([request.url, request.headers.authorization, (await request.toArray()).join('')]);
    response.writeHead(status).end(body);
  });
  onTestFinished(() => api.stop());
  return { calls, provider: factory({ zoneId: 'shop', api: api.origin }) };
}

// The model heeds `Vary` and a zone does not, so this looks at what the model is asked to store.
test('no page that varies is offered to the zone', async () => {
  const varies = new Set();
  const watching = {
    ...cloudflareZoneProfile,
    refuses(response, ...rest) {
      const isRefused = cloudflareZoneProfile.refuses(response, ...rest);
      if (!isRefused) varies.add(response.headers.get('vary'));
      return isRefused;
    },
  };
  await runOnModel(watching, ['keys', 'privacy', 'reads']);
  expect([...varies].filter((vary) => vary?.toLowerCase() !== 'accept-encoding')).toEqual([null]);
});

test('a hard purge and a soft one go to their own endpoints', async () => {
  const { calls, provider } = await providerOn(200, '{"success":true}');
  await provider.invalidate({ tags: 'a' });
  await provider.invalidate({ tags: 'b', soft: true });
  expect(calls).toEqual([
    ['/client/v4/zones/shop/purge_cache', 'Bearer token', '{"tags":["a"]}'],
    ['/client/v4/zones/shop/invalidate_cache', 'Bearer token', '{"tags":["b"]}'],
  ]);
});

test('the config needs a zone, and never holds the token', () => {
  vi.stubEnv('CLOUDFLARE_API_TOKEN', 'secret-token');
  expect(() => cloudflareZoneCache({})).toThrow('The option `zoneId` is missing');
  expect(JSON.stringify(cloudflareZoneCache({ zoneId: 'shop' }))).not.toContain('secret-token');
});
