import { type Case, cases, LONG } from './case.ts';

export const rules: Case[] = cases('rules', 'core', {
  static: {
    expects: 'A static rule caches its path, with or without a trailing slash, and no longer path.',
    why: 'A rule must reach the pages that it names and no others.',
    async run(t) {
      await t.cached(t.ruled('/static'));
      t.equal((await t.visit(t.ruled('/static/'))).receipt?.options.maxAge, LONG, 'the maxAge of /static/');
      await t.neverStored(t.ruled('/static/more'));
      await t.neverStored(t.ruled('/statics'));
    },
  },
  parameter: {
    expects: 'A [param] matches exactly one segment.',
    why: 'Pages further down may be ones that must not be cached.',
    async run(t) {
      await t.cached(t.ruled('/one/hat'));
      await t.cached(t.ruled(`/one/${encodeURIComponent('帽子')}`));
      await t.neverStored(t.ruled('/one'));
      await t.neverStored(t.ruled('/one/hat/reviews'));
    },
  },
  rest: {
    expects: 'A [...rest] matches any number of segments, or none.',
    why: 'It is how a whole section is cached.',
    async run(t) {
      for (const path of ['/many', '/many/a', '/many/a/b/c']) await t.cached(t.ruled(path));
      await t.neverStored(t.ruled('/manyfold'));
    },
  },
  'most-specific': {
    expects: 'Only the most specific rule applies: static, then part static, then [param], then [...rest].',
    why: 'An exception to a broad rule must win, wherever it is written.',
    async run(t) {
      const maxAges = { '/item-first': 304, '/item-second': 303, '/other': 302, '/other/deeper': 301 };
      for (const [path, maxAge] of Object.entries(maxAges)) {
        const { receipt } = await t.cached(t.ruled(`/ranked${path}`));
        t.equal(receipt?.options.maxAge, maxAge, `the maxAge of ${path}`);
      }
    },
  },
  'any-order': {
    expects: 'Rules rank as Astro ranks routes: segment by segment from the left, and a longer one first.',
    why: 'The rule that applies must be the one of the route that renders.',
    async run(t) {
      const maxAges = {
        '/a/b/c': 311,
        '/a/b/edit': 312,
        '/a/last': 313,
        '/first/last': 314,
        '/docs/a': 315,
        '/docs': 316,
        '/pair': 321,
        '/files/a/bxjson': 317,
        '/files/a/b.json': 318,
        '/caf%C3%A9': 319,
      };
      for (const [path, maxAge] of Object.entries(maxAges)) {
        const { receipt } = await t.cached(t.ruled(`/order${path}`));
        t.equal(receipt?.options.maxAge, maxAge, `the maxAge of ${path}`);
      }
    },
  },
  'first-set': {
    expects: "A rule is the request's first set(): the route overrides its lifetime and keeps its tags.",
    why: 'Rules are defaults.',
    async run(t) {
      const answer = await t.stale(t.ruled('/brief/hat', { cache: { maxAge: LONG, tags: [t.tag('own')] } }));
      await t.kept(answer);
      await t.purge({ tags: 'kit-brief-rule' });
      await t.gone(answer);
    },
  },
  'opt-out': {
    expects: 'set(false) overrides a rule.',
    why: 'One page under a broad rule may be personal.',
    async run(t) {
      await t.neverStored(t.ruled('/one/personal', { cache: false }));
    },
  },
});
