import { type Case, cases, LONG } from './case.ts';

export const input: Case[] = cases('input', 'strict', {
  'non-finite-lifetime': {
    expects: 'A maxAge of NaN or Infinity caches nothing.',
    why: 'A sum that went wrong must not keep a page for ever.',
    async run(t) {
      for (const maxAge of [Number.NaN, Infinity])
        await t.neverStored(t.page({ cache: { maxAge, swr: LONG } }));
    },
  },
  'fractional-lifetime': {
    expects: 'A fraction of a second is rounded down.',
    why: 'Backends and headers take whole seconds, and refuse the rest.',
    needs: ['short-lag'],
    async run(t) {
      await t.cached(t.page({ cache: { maxAge: LONG + 0.5 } }));
      await t.inTime(async () => {
        const began = performance.now();
        await t.gone(await t.stale(t.page({ cache: { maxAge: 1.99 } })));
        return performance.now() - began < 1990;
      });
    },
  },
});
