// workerd packs a body to match its `Content-Encoding`, unless the route says that it has done so.
import { join } from 'node:path';
import { brotliCompressSync, gzipSync } from 'node:zlib';
import { bundleWorker, startWorkerd } from '@routecache/conformance/backends';
import { expect, onTestFinished, test } from 'vitest';
import { createSite } from '../../../test/support/astro.ts';

const TEXT = 'A hat. '.repeat(100);
const packed = { br: [...brotliCompressSync(TEXT)], gzip: [...gzipSync(TEXT)] };

const worker = `import { createHost } from '@routecache/sdk';
import { webCache } from '@routecache/sdk/web-cache';

const host = createHost({ provider: webCache() });
export default {
  fetch: (request) => host.handle(request, ({ cache }) => {
    const [, encoding, encodeBody] = new URL(request.url).pathname.split('/');
    const body = encodeBody === 'manual' ? new Uint8Array(${JSON.stringify(packed)}[encoding]) : '${TEXT}';
    cache.set({ maxAge: 60 });
    return new Response(body, { encodeBody, headers: { 'content-encoding': encoding } });
  }),
};`;

test.for([
  ['/gzip/manual', 'hit'],
  ['/gzip/automatic', 'hit'],
  ['/br/manual', 'detail=brotli'],
  ['/br/automatic', 'detail=brotli'],
])('%s can be read at every visit', async ([path, status]) => {
  const site = createSite(['@routecache/sdk'], { 'worker.js': worker });
  const { origin, stop } = await startWorkerd(await bundleWorker(join(site, 'worker.js')));
  onTestFinished(stop);
  const visit = () => fetch(origin + path, { headers: { 'accept-encoding': 'br, gzip' } });
  expect(await (await visit()).text()).toBe(TEXT);
  const again = await visit();
  expect([await again.text(), again.headers.get('cache-status')]).toEqual([
    TEXT,
    expect.stringContaining(status),
  ]);
});
