import { afterEach, expect, test, vi } from 'vitest';
import factory from '../src/runtime.ts';

const CONTEXT = Symbol.for('@vercel/request-context');
afterEach(() => vi.unstubAllGlobals());

test.for([
  [undefined, 'dangerouslyDeleteByTag'],
  ['soft', 'invalidateByTag'],
])('with purge: %s, 20 tags are two calls of %s', async ([how, method]) => {
  const purge = { [method]: vi.fn().mockResolvedValue() };
  vi.stubGlobal(CONTEXT, { get: () => ({ purge }) });
  await factory({ purge: how }).invalidate({
    tags: Array.from({ length: 20 }, (_, index) => `tag-${index}`),
  });
  expect(purge[method].mock.calls.map(([tags]) => tags.length).sort()).toEqual([16, 4]);
});

test.for([
  ['off Vercel', undefined],
  ['under vercel dev', { get: () => ({ waitUntil() {} }) }],
])('%s, where the client would do nothing, a purge rejects', async ([, context]) => {
  vi.stubGlobal(CONTEXT, context);
  await expect(factory().invalidate({ tags: 'a' })).rejects.toThrow('Nothing was purged');
});
