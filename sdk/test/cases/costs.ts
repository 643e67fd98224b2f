// When the engine calls a shared store, and when it does not.
import { type Case, LONG, ownCases } from '../../../conformance/dist/cases/case.js';
import { costOf, costsAtMost, hitEach, VARIED } from '../../../conformance/dist/cases/costs.js';
import type { Page } from '../../../conformance/dist/run/answer.js';

export const costs: Case[] = [
  ...ownCases('costs', {
    'small-local-tier': {
      expects: 'An instance keeps no more in its memory than `localTier.maxBytes`.',
      why: 'A serverless function has little.',
      needs: ['local-tier', 'link'],
      site: { options: { localTier: { maxBytes: 10_000 } } },
      async run(t) {
        const answer = await t.cached(t.page({ padding: 20_000 }));
        const { calls } = await costOf(t, () => hitEach(t, [answer], 10));
        t.check(
          calls >= 10,
          'each of 10 hits on a larger page to ask the backend',
          `${calls} calls were made`,
        );
      },
    },
    'no-local-tier': {
      expects:
        'With `localTier: false` each hit asks the backend, and one on a variant costs no more than any other.',
      why: "Looking up the URL's Vary first would double the wait.",
      needs: ['shared-store', 'link'],
      site: { options: { localTier: false } },
      async run(t) {
        const [plain, varied] = [await t.cached(t.page()), await t.cached(t.page(VARIED))];
        const { calls } = await costOf(t, () => hitEach(t, [plain], 10));
        t.check(calls >= 10, 'each of 10 hits to ask the backend', `${calls} calls were made`);
        // The first lookup of a variant on an instance also reads its URL's index.
        await hitEach(t, [varied], 1);
        await costsAtMost(t, { calls: calls + 4 }, '10 hits on a variant', () => hitEach(t, [varied], 10));

        const miss = async (page: Page): Promise<void> => {
          for (let count = 0; count < 10; count++)
            await t.visit(page, { method: 'HEAD', headers: { 'x-language': 'ja' } });
        };
        const misses = await costOf(t, () => miss(t.page()));
        await costsAtMost(t, { calls: calls + misses.calls + 4 }, '10 misses on a variant', () =>
          miss(varied.page),
        );
      },
    },
    'never-cached': {
      expects: 'A busy route that is never cached is seldom looked up, and is stored once it asks to be.',
      why: 'An API would wait for the backend at every call.',
      needs: ['runtime', 'link'],
      site: { apart: 'never-cached' },
      async run(t) {
        const page = t.page({ cache: [] });
        const visit = async (times: number): Promise<void> => {
          for (let count = 0; count < times; count++) await t.rendered(page);
        };
        await visit(12);
        await costsAtMost(t, { calls: 6, perSecond: 6 }, '30 visits', () => visit(30));
        // The render that first asks may not have been watched, and then the next is the one that is stored.
        const asking = { cache: { maxAge: LONG } };
        const first = await t.primed(page, asking);
        const second = await t.visit(page, asking);
        await t.settle();
        await t.kept(second.render === first.render ? first : second);
      },
    },
    'crowd-at-a-slow-backend': {
      expects: 'Visitors who ask for one page while the backend is slow share their calls to it.',
      why: 'A backend that is struggling would get a call from each.',
      needs: ['runtime', 'link'],
      site: { apart: 'crowd-at-a-slow-backend', outage: true },
      slow: true,
      async run(t) {
        t.setLink('stalled');
        const page = t.page();
        const visitAll = () => Promise.all(Array.from({ length: 24 }, () => t.visit(page)));
        await costsAtMost(t, { calls: 12 }, '24 visitors', visitAll);
      },
    },
  }),
  ...ownCases('outages', {
    'now-and-then': {
      expects: 'Failures that are not in a row never have the store skipped.',
      why: 'On a busy site, a rare lost packet would switch the cache off again and again.',
      needs: ['link', 'store-part'],
      site: { apart: 'now-and-then' },
      async run(t) {
        for (let round = 0; round < 4; round++) {
          t.setLink(500);
          await t.primed(t.page());
          t.setLink(undefined);
          await t.cached(t.page());
        }
      },
    },
  }),
];
