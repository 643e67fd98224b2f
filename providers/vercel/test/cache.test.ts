import { afterEach, expect, test, vi } from 'vitest';
import { vercelCache, vercelProvider } from '../src/index.ts';
import factory from '../src/runtime.ts';

const CONTEXT = Symbol.for('@vercel/request-context');
afterEach(() => vi.unstubAllGlobals());

test('a soft purge marks pages stale, and a hard one beside it still deletes', async () => {
  const purge = {
    invalidateByTag: vi.fn().mockResolvedValue(),
    dangerouslyDeleteByTag: vi.fn().mockResolvedValue(),
  };
  vi.stubGlobal(CONTEXT, { get: () => ({ purge }) });
  const provider = factory();
  await Promise.all([provider.invalidate({ tags: 'a', soft: true }), provider.invalidate({ tags: 'b' })]);
  expect(purge.invalidateByTag.mock.calls.map(([tags]) => tags)).toEqual([['a']]);
  expect(purge.dangerouslyDeleteByTag.mock.calls.map(([tags]) => tags)).toEqual([['b']]);
});

test.for([vercelProvider, vercelCache, factory])(
  'bypass.cookies, which no hit would obey, is refused',
  (create) => {
    expect(() => create({ bypass: { cookies: ['preview'] } })).toThrow(
      /"preview" in `bypass\.cookies`.*Use `bypass\.headers` or `bypass\.query`.*ROUTECACHE_BAD_OPTION/,
    );
    expect(() =>
      create({ bypass: { cookies: [], headers: ['x-preview'], query: ['preview'] } }),
    ).not.toThrow();
  },
);
