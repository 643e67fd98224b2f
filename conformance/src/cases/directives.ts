import { type Case, cases, LONG } from './case.ts';

export const directives: Case[] = cases('directives', 'strict', {
  'late-lifetime': {
    expects: 'A lifetime that a component sets while the body streams caches the page.',
    why: 'Layouts run after the page has returned its response.',
    async run(t) {
      await t.cached(t.page({ cache: [], late: { cache: { maxAge: LONG } } }));
    },
  },
  'late-tags': {
    expects: 'A tag that a component sets while the body streams purges the page.',
    why: 'The component that shows a product is the one that knows its tag.',
    async run(t) {
      const answer = await t.cached(t.page({ late: { cache: { tags: [t.tag('late')] } } }));
      await t.purge({ tags: t.tag('late') });
      await t.gone(answer);
    },
  },
  'late-opt-out': {
    expects: 'set(false) from a component keeps the page out of the cache.',
    why: 'It is how a personal component protects itself.',
    async run(t) {
      await t.neverStored(t.page({ late: { cache: false } }));
    },
  },
  'opt-out-is-final': {
    expects: 'Once the page has returned with set(false) in force, no component can undo it.',
    why: 'A shared footer that sets a lifetime would publish every private page.',
    async run(t) {
      await t.neverStored(t.page({ cache: false, late: { cache: { maxAge: LONG } } }));
      await t.neverStored(t.page({ late: { cache: [false, { maxAge: LONG }] } }));
    },
  },
  'opt-out-beats-headers': {
    expects: "set(false) beats a lifetime in the response's own headers.",
    why: 'A proxied response brings the headers of its origin.',
    async run(t) {
      await t.neverStored(
        t.page({ cache: false, responseHeaders: { 'cdn-cache-control': `max-age=${LONG}` } }),
      );
    },
  },
  'late-shorter': {
    expects: 'A shorter maxAge from a component counts.',
    why: 'A page is as fresh as its shortest-lived part.',
    async run(t) {
      await t.gone(await t.stale(t.page({ late: { cache: { maxAge: 1 } } })));
    },
  },
  'tags-alone': {
    expects: 'Tags with no lifetime cache nothing.',
    why: 'Live entries bring tags to pages that never asked to be cached.',
    async run(t) {
      await t.neverStored(t.page({ cache: { tags: [t.tag('a')] } }));
    },
  },
});
