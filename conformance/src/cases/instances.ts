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
  'page-begins-to-vary': {
    expects: 'A page that gains a Vary when it is refreshed is a hit on another instance.',
    why: 'Its old copy and its list of variants may have the same key.',
    needs: ['shared-store'],
    async run(t) {
      const old = await t.stale(t.page({ cache: { maxAge: 1, swr: LONG } }));
      const varying = { cache: { maxAge: LONG }, responseHeaders: { vary: 'X-Language' } };
      const { render, request } = await t.replaced(old, varying);
      t.check(render !== request, 'the refresh to be stored', `request ${request} rendered the page`);
      t.isRenderOf(await t.visit(old.page, { on: 'second' }), { request: render as number });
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
  'purge-of-a-busy-page': {
    expects: 'A purge on one instance holds at once on another that is serving the page all the while.',
    why: 'A busy page is the one that an instance keeps in its own memory.',
    needs: ['shared-store'],
    async run(t) {
      const old = await t.cached(t.taggedPage());
      let isPurged = false;
      const traffic = until(15_000, async () => (await t.visit(old.page)) && isPurged, 20);
      await t.wait(300);
      await t.purge({ tags: t.tag('a') }, 'second').finally(() => {
        isPurged = true;
      });
      const { render, request } = await t.visit(old.page);
      await traffic;
      t.check(render !== old.render, `request ${request} to get a new render`, 'it got the purged one');
    },
  },
  'one-cold-render': {
    expects: 'A cold page that is visited on two instances is rendered once.',
    why: 'After a deploy or a purge, each instance would render every popular page for itself.',
    needs: ['shared-store', 'atomic-claim'],
    async run(t) {
      const page = t.page({ hold: 'start' });
      const leader = await t.held(page);
      const waiters = await t.crowd(10, page, (index) => ({ on: index % 2 ? 'second' : 'first' }));
      await t.release();
      for (const { answer } of waiters) t.isRenderOf(await answer, leader);
      await t.renderCount(1);
    },
  },
  'claim-runs-out': {
    expects: 'A render that hangs, or turns out to be private, blocks no other instance past a deadline.',
    why: 'An instance can die in the middle of a render.',
    needs: ['shared-store'],
    slow: true,
    async run(t) {
      const hung = t.page();
      await t.held(hung);
      const { page } = await t.primed(t.page({ responseHeaders: { 'cache-control': 'private' } }));
      await t.soon(t.rendered(page, { on: 'second' }), 'the private page to be rendered at once', 3000);
      await t.soon(t.rendered(hung, { on: 'second' }), 'the other instance to stop waiting', 12_000);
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
