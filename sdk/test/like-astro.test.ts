// Holds the host to Astro's own code, which its package does not export.
import * as fc from 'fast-check';
import { expect, test } from 'vitest';
import { AstroCache } from '../node_modules/astro/dist/core/cache/runtime/cache.js';
import {
  compileCacheRoutes,
  matchCacheRoute,
} from '../node_modules/astro/dist/core/cache/runtime/route-matching.js';
import { RouteCache } from '../src/hosts/fetch/cache.ts';
import { createRuleMatcher } from '../src/hosts/fetch/route-rules.ts';

test('any series of set() calls merges as in Astro', () => {
  const fields = {
    maxAge: fc.option(fc.nat(3), { nil: undefined }),
    swr: fc.nat(3),
    etag: fc.constantFrom('', 'a', 'b'),
    tags: fc.array(fc.constantFrom('a', 'b', 'c')),
    lastModified: fc.nat(3).map((ms) => new Date(ms)),
  };
  const hint = fc.record({ tags: fields.tags, lastModified: fields.lastModified }, { requiredKeys: [] });
  const entry = fc.record({
    id: fc.constant('x'),
    data: fc.constant({}),
    cacheHint: fc.option(hint, { nil: undefined }),
  });
  const call = fc.oneof(fc.record(fields, { requiredKeys: [] }), entry, fc.constant(false));
  const property = fc.property(fc.array(call), (calls) => {
    const [ours, astros] = [new RouteCache(), new AstroCache()];
    for (const each of calls) for (const cache of [ours, astros]) cache.set(each);
    expect(ours.options).toEqual(astros.options);
  });
  return fc.assert(property, { seed: 1, numRuns: 500 });
});

test('any set of rules matches a path as in Astro', () => {
  const joined = (...segments) =>
    fc.array(fc.constantFrom(...segments), { maxLength: 3 }).map((list) => `/${list.join('/')}`);
  const pattern = joined('a', 'b', 'a.b', 'é', '[x]', '[y]', 'a[x]', '[x].b', '[x]-[y]', '[...r]', 'a[...r]');
  const path = fc.tuple(joined('a', 'b', 'ab', 'a.b', 'a-b', 'é'), fc.boolean());
  const property = fc.property(
    fc.uniqueArray(pattern, { maxLength: 6 }),
    path,
    (patterns, [plain, slash]) => {
      const rules = Object.fromEntries(patterns.map((each, maxAge) => [each, { maxAge }]));
      const pathname = slash && plain !== '/' ? `${plain}/` : plain;
      const astros = matchCacheRoute(pathname, compileCacheRoutes(rules, '/', 'ignore')) ?? undefined;
      expect(createRuleMatcher(rules)(encodeURI(pathname))).toBe(astros);
    },
  );
  return fc.assert(property, { seed: 1, numRuns: 3000 });
});

test("the host also takes the forms of Astro's first docs", () => {
  const ruleFor = createRuleMatcher({ '/api/*': { cache: { swr: 5 } }, '/*/feed': { maxAge: 1 } });
  expect(['/api/a/b', '/blog/feed', '/a/b/feed'].map(ruleFor)).toEqual([
    { swr: 5 },
    { maxAge: 1 },
    undefined,
  ]);
});

test.for([
  [{ '/a/[id': { maxAge: 1 } }, 'has a bad parameter'],
  [{ '/a': { maxage: 1 } }, 'unknown field `maxage`'],
  [{ '/a': { maxAge: '60' } }, 'needs `maxAge` to be a whole number'],
  [{ '/a': 60 }, 'must be an object'],
])('the rules %j are refused', ([rules, message]) => {
  expect(() => createRuleMatcher(rules)).toThrow(message);
});
