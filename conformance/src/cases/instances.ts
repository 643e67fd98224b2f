import { until } from '../time.ts';
import { type Case, cases, LONG } from './case.ts';

const HOUR_MS = 3_600_000;

export const instances: Case[] = cases('instances', 'strict', {
  'shared-pages': {
    expects: 'A page that one instance rendered is a hit on another, each variant for itself.',
    why: 'Otherwise every new instance starts cold.',
    needs: ['shared-store'],
    async run(t) {
      await t.kept(await t.primed(t.page()), { on: 'second' });
      const page = t.page({ responseHeaders: { vary: 'X-Language' } });
      const english = await t.primed(page, { headers: { 'x-language': 'en' } });
      const french = await t.primed(page, { headers: { 'x-language': 'fr' }, on: 'second' });
      await t.kept(english, { on: 'second' });
      await t.kept(french, { on: 'first' });
    },
  },
  purge: {
    expects: 'A purge on one instance removes the page from the others, by tag and by path.',
    why: 'The webhook reaches only one of them.',
    needs: ['shared-store'],
    async run(t) {
      const page = t.taggedPage();
      for (const purge of [{ tags: t.tag('a') }, { path: page.path }]) {
        await t.cached(page);
        await t.purge(purge, 'second');
      }
      await t.rendered(page);
    },
  },
  'purge-during-render': {
    expects: 'A purge on one instance removes a render that is under way on another.',
    why: 'The instance that renders never hears of the purge.',
    needs: ['shared-store', 'purge-during-render'],
    async run(t) {
      const page = t.taggedPage();
      const slow = await t.held(page);
      await t.purge({ tags: t.tag('a') }, 'second');
      const joiner = t.start(page);
      await t.wait(250);
      await t.release();
      t.isRenderOf(await slow.answer, slow);
      const answer = await joiner.answer;
      t.isRenderOf(answer, joiner);
      await t.settle();
      await t.kept(answer, { on: 'second' });
    },
  },
  'one-refresh': {
    expects: 'A stale page that is visited on two instances is refreshed once.',
    why: 'With a hundred instances, each expiry would be a hundred renders.',
    needs: ['shared-store', 'atomic-claim'],
    async run(t) {
      const old = await t.stale(t.page({ cache: { maxAge: 1, swr: LONG } }));
      const visitors = await t.crowd(10, old.page, (index) => ({
        hold: 'start',
        on: index % 2 ? 'second' : 'first',
      }));
      for (const { answer } of visitors) t.isRenderOf(await answer, old);
      await until(3000, async () => (await t.state()).started.length > 1);
      await t.wait(400);
      await t.renderCount(2);
    },
  },
  'clock-behind': {
    expects: 'A purge from an instance whose clock is an hour behind still removes pages and renders.',
    why: 'By that clock the purge came before them.',
    needs: ['shared-store', 'ordered-purges'],
    async run(t) {
      const stored = await t.cached(t.taggedPage());
      const slow = await t.held(t.taggedPage());
      await t.purge({ tags: t.tag('a') }, 'second', -HOUR_MS);
      await t.release();
      const rendered = await slow.answer;
      await t.settle();
      await t.gone(stored, rendered);
    },
  },
  'clock-ahead': {
    expects: 'After a purge from an instance whose clock is an hour ahead, the page is cached again.',
    why: 'By that clock every render of the next hour came before the purge.',
    needs: ['shared-store', 'ordered-purges'],
    async run(t) {
      const { page } = await t.cached(t.taggedPage());
      await t.purge({ tags: t.tag('a') }, 'second', HOUR_MS);
      await t.cached(page);
    },
  },
});
