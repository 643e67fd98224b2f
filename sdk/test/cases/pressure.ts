// Which pages the SDK's stores keep under a flood of others.
import { type Case, LONG, ownCases } from '../../../conformance/dist/cases/case.js';
import { countStored, images } from '../../../conformance/dist/cases/limits-pressure.js';
import type { Page } from '../../../conformance/dist/run/answer.js';
import type { Scene } from '../../../conformance/dist/run/scene.js';

/** Room for 45 to 80 images, by how the store encodes them. */
const BUDGET = 2_400_000;

async function visitEach(t: Scene, pages: Page[], times = 1): Promise<void> {
  for (const page of pages) for (let visit = 0; visit < times; visit++) await t.visit(page);
  await t.settle();
}

async function keepsAtLeast(t: Scene, least: number, pages: Page[], what: string): Promise<void> {
  const count = await countStored(t, pages);
  t.check(count >= least, `at least ${least} of ${pages.length} ${what} to be stored`, `${count} were`);
}

export const pressure: Case[] = ownCases('limits', {
  'refreshed-stays-busy': {
    expects:
      'A page that has had a hit outlasts a flood of one-off URLs also after a refresh, and what is evicted leaves no keys behind.',
    why: 'The busiest pages are refreshed most, and keys that are not counted fill a backend.',
    needs: ['store-part', 'short-lag'],
    site: { options: { maxBytes: BUDGET }, instances: ['second'], apart: 'busy-and-refreshed' },
    async run(t) {
      const busy = images(t, 8, { maxAge: 0, swr: LONG });
      await visitEach(t, busy, 2);
      await t.eventually(async () => (await t.state()).started.length >= 16, 'each page to be refreshed');
      await t.wait(100);
      const flood = images(t, 150);
      await visitEach(t, flood);
      await keepsAtLeast(t, 5, busy, 'busy pages');
      // Claims outlast their renders by a few seconds.
      const keys = await t.site.connection.passTime?.(10);
      if (keys === undefined) return;
      // A page may have a key for itself, its label, its path and each tag. The rest is for the store's own.
      const most = 7 * (await countStored(t, [...busy, ...flood])) + 120;
      t.check(keys <= most, `at most ${most} keys in the backend`, `there were ${keys}`);
    },
  },
  'room-for-newcomers': {
    expects:
      'When pages with hits fill the budget, new pages still get a share of it, and the most recently used stay.',
    why: 'No new page would last until its first hit.',
    needs: ['store-part', 'short-lag'],
    site: { options: { maxBytes: BUDGET }, instances: ['second'], apart: 'newcomers' },
    async run(t) {
      const [busy, newcomers] = [images(t, 100), images(t, 8)];
      await visitEach(t, busy, 2);
      await visitEach(t, newcomers);
      await keepsAtLeast(t, 2, newcomers, 'new pages');
      await keepsAtLeast(t, 6, busy.slice(-12), 'pages with a recent hit');
    },
  },
});
