import { type Case, cases, LONG } from './case.ts';

const SOON_STALE = { maxAge: 1, swr: LONG };

const core = cases('swr', 'core', {
  'serves-at-once': {
    expects: 'A stale page is served at once, while its refresh is still rendering.',
    why: 'With swr no visitor waits for a render.',
    async run(t) {
      const old = await t.stale(t.page({ cache: SOON_STALE }));
      const visit = await t.held(old.page);
      t.isRenderOf(await t.soon(visit.answer, 'the stale page to be served during its refresh'), old);
    },
  },
  'refresh-replaces': {
    expects: 'The refresh replaces the stale page, with a lifetime of its own.',
    why: 'Otherwise the old page stays until its swr runs out.',
    async run(t) {
      const old = await t.stale(t.page({ cache: SOON_STALE }));
      const longer = { cache: { maxAge: LONG } };
      const trigger = await t.kept(old, longer);
      const fresh = await t.replaced(old, longer);
      t.check(
        fresh.render !== fresh.request,
        'the refresh to be stored',
        `request ${fresh.request} had to render`,
      );
      await t.outlive(1);
      const later = await t.visit(old.page);
      t.check(
        later.render !== undefined && later.render >= trigger.request && later.render < fresh.request,
        'the refreshed page to stay',
        `request ${later.request} got the render of request ${later.render}`,
      );
    },
  },
  'past-both': {
    expects: 'After maxAge and swr the visitor waits for a render.',
    why: 'swr is the limit on how old a page may be.',
    slow: true,
    async run(t) {
      const old = await t.ageing(t.page({ cache: { maxAge: 1, swr: 1 } }));
      await t.outlive(2);
      await t.gone(old);
    },
  },
  'fresh-is-not-refreshed': {
    expects: 'A page with swr is not refreshed while it is fresh.',
    why: 'Every hit would cost a render.',
    async run(t) {
      await t.cached(t.page({ cache: { maxAge: LONG, swr: LONG } }));
      await t.settle();
      await t.renderCount(1);
    },
  },
  'refresh-brings-tags': {
    expects: "A refreshed page is purged by the refresh's tags.",
    why: 'What is on a page changes, and its tags with it.',
    async run(t) {
      const old = await t.stale(t.page({ cache: { ...SOON_STALE, tags: [t.tag('old')] } }));
      await t.replaced(old, { cache: { maxAge: LONG, tags: [t.tag('new')] } });
      await t.settle();
      await t.purge({ tags: t.tag('new') });
      await t.gone(old);
    },
  },
});

const strict = cases('swr', 'strict', {
  'purged-is-not-stale': {
    expects: 'A purged page is gone. It is not served once more as stale.',
    why: 'A page that was taken down must not be seen again.',
    async run(t) {
      const old = await t.cached(t.page({ cache: { maxAge: LONG, swr: LONG, tags: [t.tag('a')] } }));
      await t.purge({ tags: t.tag('a') });
      await t.gone(old);
    },
  },
  alone: {
    expects: 'swr with no maxAge means always stale: served from the cache, and refreshed behind.',
    why: "Astro's own docs give { swr } as a route rule.",
    async run(t) {
      const old = await t.stale(t.page({ cache: { swr: LONG } }));
      await t.kept(old);
      await t.replaced(old);
    },
  },
  'zero-max-age': {
    expects: 'swr with maxAge: 0 means always stale.',
    why: 'It is the usual way to ask for a page that is fast and nearly current.',
    async run(t) {
      const old = await t.stale(t.page({ cache: { maxAge: 0, swr: LONG } }));
      await t.kept(old);
      await t.replaced(old);
    },
  },
});

export const swr: Case[] = [...core, ...strict];
