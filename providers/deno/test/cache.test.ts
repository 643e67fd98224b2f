import { expect, test } from 'vitest';
import cache from '../dist/runtime.js';
import { skip, sqlite } from './support.ts';

/** Resolves with the cache's status, once its background work is done. */
async function visit(provider, { control, onRender }) {
  const request = new Request('http://localhost/');
  const work = [];
  const context = { request, url: new URL(request.url), waitUntil: (promise) => work.push(promise) };
  const response = await provider.onRequest(context, async () => {
    onRender?.();
    return new Response('page', { headers: { 'cdn-cache-control': control } });
  });
  await response.arrayBuffer();
  await Promise.all(work);
  return response.headers.get('x-astro-cache');
}

test('a refresh that fails is tried again by one instance, once its claim has ended', async () => {
  const kv = await sqlite();
  const control = 'max-age=0, stale-while-revalidate=600';
  await visit(cache({ kv }), { control });
  let refreshes = 0;
  function onRender() {
    refreshes++;
    throw new Error('The page stays as it was.');
  }
  const visitOnNewInstance = () => visit(cache({ kv, renderTimeoutMs: 20_000 }), { control, onRender });
  await Promise.all([visitOnNewInstance(), visitOnNewInstance()]);
  await visitOnNewInstance();
  expect(refreshes).toBe(1);
  skip(20_001);
  await visitOnNewInstance();
  expect(refreshes).toBe(2);
});
