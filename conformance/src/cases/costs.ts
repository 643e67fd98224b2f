// How many calls to the backend a visit costs. Each limit grows with the time taken, so a slow machine fails none.
import type { Link } from '../backends/link.ts';
import type { Answer, Page } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { Script } from '../site/protocol.ts';
import { type Case, ownCases } from './case.ts';

export async function costOf(
  t: Scene,
  work: () => Promise<unknown>,
): Promise<{ calls: number; seconds: number }> {
  const link = t.site.connection.link as Link;
  const [before, began] = [link.calls, performance.now()];
  await work();
  return { calls: link.calls - before, seconds: (performance.now() - began) / 1000 };
}

export async function costsAtMost(
  t: Scene,
  { calls, perSecond = 0 }: { calls: number; perSecond?: number },
  what: string,
  work: () => Promise<unknown>,
): Promise<void> {
  const cost = await costOf(t, work);
  const most = calls + Math.floor(perSecond * cost.seconds);
  t.check(cost.calls <= most, `at most ${most} calls for ${what}`, `there were ${cost.calls}`);
}

export async function hitEach(t: Scene, answers: Answer[], rounds = 1): Promise<void> {
  for (let round = 0; round < rounds; round++) for (const answer of answers) await t.kept(answer);
}

/** An instance that has just started may drop its first copies, as it does not yet know where the purge log stands. */
async function warmedUp(t: Scene, pages: Page[]): Promise<Answer[]> {
  const answers = await Promise.all(pages.map((page) => t.cached(page)));
  await t.wait(300);
  await hitEach(t, answers, 2);
  return answers;
}

export const VARIED: Script = { responseHeaders: { vary: 'X-Language' } };

export const costs: Case[] = ownCases('costs', {
  'busy-pages': {
    expects:
      'Busy pages cost a few calls a second between them, also after a pause, and an idle site costs none.',
    why: 'Many backends bill each call.',
    needs: ['local-tier', 'link'],
    site: { apart: 'busy-pages' },
    async run(t) {
      const pages = Array.from({ length: 12 }, (_, index) => t.page(index % 2 ? VARIED : {}));
      const answers = await warmedUp(t, pages);
      await t.wait(500);
      await costsAtMost(t, { calls: 0 }, 'an idle site', () => t.wait(300));
      await costsAtMost(t, { calls: 2, perSecond: 10 }, '12 hits after a pause', () => hitEach(t, answers));
      await costsAtMost(t, { calls: 2, perSecond: 10 }, '60 hits', async () => {
        for (let round = 0; round < 5; round++) await Promise.all([hitEach(t, answers), t.wait(120)]);
      });
    },
  },
  'after-a-purge': {
    expects: 'A purge costs an instance only its copies of the purged pages.',
    why: 'On a site that is edited all day, every hit would go to the backend.',
    needs: ['purge-log', 'link'],
    site: { apart: 'after-a-purge' },
    async run(t) {
      const answers = await warmedUp(
        t,
        Array.from({ length: 12 }, () => t.page()),
      );
      await t.purge({ tags: t.tag('a') });
      await costsAtMost(t, { calls: 2, perSecond: 10 }, '12 hits', () => hitEach(t, answers));
    },
  },
});
