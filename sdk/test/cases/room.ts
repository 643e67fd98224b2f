// Which pages give way when room runs out. A store may split its budget into shards, of which one may be full before the
// rest, so the cases on shared stores allow for a few pages less.

import { type Case, LONG, ownCases } from '../../../conformance/dist/cases/case.js';
import type { Answer, Page, VisitOptions } from '../../../conformance/dist/run/answer.js';
import type { Scene } from '../../../conformance/dist/run/scene.js';
import type { SiteSpec } from '../../../conformance/dist/run/site-spec.js';
import type { Script } from '../../../conformance/dist/site/protocol.js';

/** Room for 80 to 120 images, by how the store encodes them. */
const smallBudget = (apart: string): SiteSpec => ({
  options: { maxBytes: 2_400_000 },
  instances: ['second', 'next-build'],
  apart,
});

const images = (t: Scene, count: number, script?: Script): Page[] =>
  Array.from({ length: count }, () =>
    t.page({ padding: 20_000, responseHeaders: { 'content-type': 'image/png' }, ...script }),
  );

async function visitAll(t: Scene, pages: Page[], options?: VisitOptions): Promise<Answer[]> {
  const answers: Answer[] = [];
  for (const page of pages) answers.push(await t.visit(page, options));
  await t.settle();
  return answers;
}

async function visitTwice(t: Scene, pages: Page[], options?: VisitOptions): Promise<void> {
  await visitAll(t, pages, options);
  await visitAll(t, pages, options);
}

function mostAreHits(t: Scene, answers: Answer[], what: string): void {
  const { length } = answers.filter(({ render, request }) => render !== request);
  const least = answers.length * 0.75;
  t.check(length >= least, `at least ${least} of ${answers.length} ${what} to be hits`, `${length} were`);
}

/** More than a budget of pages come and die, while a few older ones live on and never get a hit. */
async function outlastsTheDead(t: Scene, comeAndDie: (batch: number) => Promise<void>): Promise<void> {
  const live = images(t, 12);
  await visitAll(t, live);
  for (let batch = 0; batch < 5; batch++) await comeAndDie(batch);
  // A HEAD stores nothing, and the second instance has nothing in its memory.
  mostAreHits(t, await visitAll(t, live, { method: 'HEAD', on: 'second' }), 'live pages');
}

export const room: Case[] = ownCases('limits', {
  'shared-bytes-next-build': {
    expects: "A new build gets its hits in a budget that an old build's busy pages have filled.",
    why: 'After a few deploys the cache would silently stop caching.',
    needs: ['shared-store'],
    site: smallBudget('next-build'),
    slow: true,
    async run(t) {
      // Each gets its hit at once, so that no page without one is left to give way.
      await visitAll(
        t,
        images(t, 150).flatMap((page) => [page, page]),
      );
      const pages = images(t, 16);
      await visitTwice(t, pages, { on: 'next-build' });
      mostAreHits(t, await visitAll(t, pages, { on: 'next-build' }), "of the new build's pages");
    },
  },
  'shared-bytes-after-expiry': {
    expects: 'In a shared store, expired pages make room before live ones, even if they got hits.',
    why: 'Short-lived pages would fill the budget with pages that nobody can get.',
    needs: ['shared-store'],
    site: smallBudget('expired'),
    slow: true,
    run: (t) =>
      outlastsTheDead(t, async () => {
        await visitTwice(t, images(t, 30, { cache: { maxAge: 1 } }));
        await t.outlive(1);
      }),
  },
  'shared-bytes-after-a-purge': {
    expects: 'In a shared store, purged pages make room before live ones, even if they got hits.',
    why: 'After a large purge the budget would be full of pages that nobody can get.',
    needs: ['shared-store'],
    site: smallBudget('purged'),
    slow: true,
    run: (t) =>
      outlastsTheDead(t, async (batch) => {
        const tags = [t.tag(`batch-${batch}`)];
        await visitTwice(t, images(t, 30, { cache: { maxAge: LONG, tags } }));
        await t.purge({ tags });
      }),
  },
  'shared-bytes-refreshed': {
    expects: 'A page counts towards `maxBytes` once, however often it is refreshed.',
    why: 'One busy page would use up the room of all.',
    needs: ['shared-store'],
    site: { options: { maxBytes: 1_200_000 }, instances: ['second'] },
    slow: true,
    async run(t) {
      const bystander = await t.primed(t.page());
      const responseHeaders = { 'content-type': 'image/png' };
      const page = t.page({ cache: { maxAge: 0, swr: LONG }, padding: 70_000, responseHeaders });
      await t.primed(page);
      for (let refresh = 0; refresh < 22; refresh++) {
        const answer = await t.visit(page);
        t.check(
          answer.render !== answer.request,
          'the page to stay stored',
          `request ${answer.request} rendered it`,
        );
        await t.wait(80);
      }
      await t.kept(bystander, { on: 'second' });
    },
  },
});
