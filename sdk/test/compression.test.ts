import { gunzipSync } from 'node:zlib';
import { createStorage } from 'unstorage';
import { describe, expect, test } from 'vitest';
import memoryCache from '../../providers/memory/src/runtime.ts';
import { createHost } from '../src/index.ts';
import { unstorageCache } from '../src/stores/unstorage.ts';

const HTML = '<li>帽子</li>'.repeat(500);

describe.for([
  ['in memory', memoryCache],
  ['in a shared store', (options) => unstorageCache({ ...options, driver: createStorage() })],
])('a page %s', ([, factory]) => {
  async function hit(options, headers, own = {}) {
    const host = createHost({ provider: factory(options) });
    const visit = () =>
      host.handle(new Request('https://shop.test/', { headers }), ({ cache }) => {
        cache.set({ maxAge: 60, etag: '"1"' });
        return new Response(HTML, { headers: { 'content-type': 'text/html', ...own } });
      });
    expect(await (await visit()).text()).toBe(HTML);
    const response = await visit();
    const bytes = Buffer.from(await response.arrayBuffer());
    const [encoding, vary, etag, length] = ['content-encoding', 'vary', 'etag', 'content-length'].map(
      (name) => response.headers.get(name),
    );
    if (response.status === 200)
      expect([String(encoding ? gunzipSync(bytes) : bytes), Number(length)]).toEqual([HTML, bytes.length]);
    return [response.status, encoding, vary, etag];
  }
  const GZIP = { 'accept-encoding': 'br, GZIP;q=0.5' };
  const on = { compress: true };

  test('goes out as it was rendered by default', async () => {
    expect(await hit({}, GZIP)).toEqual([200, null, null, '"1"']);
  });

  test('with compress, goes out gzipped under a weak tag, which revalidates', async () => {
    expect(await hit(on, GZIP, { vary: 'X-Language' })).toEqual([
      200,
      'gzip',
      'X-Language, Accept-Encoding',
      'W/"1"',
    ]);
    expect(await hit(on, { ...GZIP, 'if-none-match': 'W/"1"' })).toEqual([
      304,
      null,
      'Accept-Encoding',
      'W/"1"',
    ]);
  });

  test.for([[{}], [{ 'accept-encoding': 'gzip;q=0, br' }], [GZIP, { 'cache-control': 'no-transform' }]])(
    'with compress, goes out plain for %j',
    async ([headers, own]) =>
      expect(await hit(on, headers, own)).toEqual([200, null, 'Accept-Encoding', '"1"']),
  );
});
