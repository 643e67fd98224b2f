import type { InvalidateOptions } from '@routecache/sdk';
import type { Answer, VisitOptions } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { SiteSpec } from '../run/site-spec.ts';
import { until } from '../time.ts';
import { type Case, cases, LONG } from './case.ts';
import { playHistories } from './history.ts';
import { entryOf, listed } from './status-listing.ts';

/** A refresh that fails or is overtaken is tried again after `renderTimeoutMs`. */
export const FORGIVING: SiteSpec = { options: { staleIfError: LONG, renderTimeoutMs: 1000 } };

export const softly = (t: Scene): InvalidateOptions => ({ tags: t.tag('a'), soft: true });

/** The next visitor gets the old page while its refresh is held, and that refresh then replaces it. */
export async function staleThenFresh(
  t: Scene,
  old: Answer,
  options: VisitOptions = old.options,
): Promise<void> {
  const refresh = await t.held(old.page, options);
  t.isRenderOf(await t.soon(refresh.answer, 'the old page to be served during its refresh'), old);
  await t.release(refresh);
  t.isRenderOf(await t.replaced(old, options), refresh);
}

export const softPurges: Case[] = cases('soft-purges', 'strict', {
  'one-refresh': {
    expects: 'After a soft purge a crowd gets the old page at once, and one refresh replaces it.',
    why: 'Nobody should wait because an editor has saved.',
    needs: ['soft-purge'],
    own: true,
    async run(t) {
      const old = await t.cached(t.taggedPage());
      await t.purge(softly(t));
      const refresh = await t.held(old.page);
      const crowd = await t.crowd(10, old.page, () => ({ hold: 'start' }));
      for (const { answer } of [refresh, ...crowd])
        t.isRenderOf(await t.soon(answer, 'the old page to be served during its refresh'), old);
      await t.release();
      t.isRenderOf(await t.replaced(old), refresh);
      await t.settle();
      await t.renderCount(2);
    },
  },
  instances: {
    expects: 'A soft purge on one instance makes the page stale on another, which has it in memory.',
    why: 'The webhook reaches only one of them.',
    needs: ['soft-purge', 'shared-store'],
    own: true,
    async run(t) {
      const old = await t.cached(t.taggedPage());
      for (const on of ['second', 'second', 'first'] as const) await t.kept(old, { on });
      await t.purge(softly(t), 'second');
      await staleThenFresh(t, old);
      const { render, request } = await t.visit(old.page, { on: 'second' });
      t.check(render !== old.render, `request ${request} to get the refreshed page`, 'it got the old one');
      await t.renderCount(2);
    },
  },
  'during-render': {
    expects: 'A render or a refresh that began before a soft purge does not count as fresh.',
    why: 'It has read the old content, which would stay for a whole lifetime.',
    needs: ['soft-purge', 'purge-during-render'],
    site: FORGIVING,
    async run(t) {
      const page = t.taggedPage();
      const slow = await t.held(page);
      await t.purge(softly(t));
      await t.release(slow);
      await t.replaced(await slow.answer, {});
      await t.settle();

      await t.purge(softly(t));
      const refresh = await t.held(page);
      await t.purge(softly(t));
      await t.release(refresh);
      const isNewer = async (): Promise<boolean> => ((await t.visit(page)).render ?? 0) > refresh.request;
      t.check(
        await until(4000, isNewer, 150),
        `a render that began after that of request ${refresh.request}`,
        'none was served',
        'timeout',
      );
    },
  },
  'hard-wins': {
    expects: 'A hard purge removes a page, whether a soft one comes before it or after.',
    why: 'A page that was taken down must not be seen again.',
    needs: ['soft-purge'],
    own: true,
    async run(t) {
      const page = t.taggedPage();
      for (const hard of [{ tags: t.tag('a') }, { path: page.path }]) {
        for (const purges of [
          [softly(t), hard],
          [hard, softly(t)],
        ]) {
          await t.purge(hard);
          const old = await t.cached(page);
          for (const purge of purges) await t.purge(purge);
          await t.gone(old);
          await t.settle();
        }
      }
    },
  },
  'hard-stays': {
    expects: 'A soft purge does not bring back a page that a hard one removed, once its tag is in use again.',
    why: 'A store may still hold the removed page, and tell it only by its tags.',
    needs: ['soft-purge'],
    own: true,
    async run(t) {
      const removed = await t.cached(t.taggedPage());
      await t.purge(softly(t));
      await t.purge({ tags: t.tag('a') });
      const later = await t.cached(t.taggedPage());
      await t.purge(softly(t));
      await t.gone(removed);
      await t.kept(later);
    },
  },
  'stale-since': {
    expects: 'A page is stale from its first soft purge on, for its swr or 60 s, and never past its own end.',
    why: 'With each further purge, an old page would be served for longer.',
    needs: ['soft-purge', 'listing', 'local-site'],
    site: { apart: 'listing' },
    own: true,
    async run(t) {
      const tagged = (swr: number) => t.primed(t.page({ cache: { maxAge: LONG, swr, tags: [t.tag('a')] } }));
      async function purge(): Promise<[from: number, to: number]> {
        const from = Date.now();
        await t.purge({ tags: t.tag('a'), soft: true });
        return [from, Date.now()];
      }
      const early = await tagged(7);
      await t.outlive(1);
      const first = await purge();
      const late = await tagged(90);
      await t.wait(200);
      const second = await purge();
      await t.wait(200);
      await purge();

      const began = Date.now();
      const pages = await listed(t);
      const slack = Date.now() - began + 50;
      for (const [{ page }, [from, to], window] of [
        [early, first, 60],
        [late, second, 90],
      ] as const) {
        const { storedAt = 0, maxAge = 0, swr } = entryOf(pages, page) ?? {};
        const staleAt = storedAt + maxAge * 1000;
        const isRight = staleAt >= from - slack && staleAt <= to + slack;
        t.check(isRight, `${page.path} to be stale from its purge on`, `it was ${staleAt - from} ms off`);
        t.equal(swr, window, `the stale window of ${page.path}`);
      }
      const { headers } = await t.kept(early, { method: 'HEAD' });
      const wasFreshFor =
        Number(headers.get('age')) + Number(/ttl=(-?\d+)/.exec(headers.get('cache-status') ?? '')?.[1]);
      t.check(
        wasFreshFor >= 1 && wasFreshFor < LONG,
        'Age and ttl to add up to the time until the purge',
        `they were ${wasFreshFor} s`,
      );
    },
  },
  'never-ignored': {
    expects: 'A soft purge is never ignored. A store that cannot make pages stale removes them.',
    why: 'A site must be able to ask for one, whatever its provider.',
    own: true,
    async run(t) {
      const old = await t.cached(t.taggedPage());
      await t.purge(softly(t));
      // Either way is right: a store that is built on one of the SDK's may purge softly without declaring it.
      await t.replaced(old);
    },
  },
  histories: {
    expects:
      'In random histories with both kinds of purge, no page is served after a hard one, or as fresh after a soft one.',
    why: 'Races hide in orders that nobody thinks of.',
    needs: ['soft-purge'],
    own: true,
    slow: true,
    run: (t) => playHistories(t, { soft: true }),
  },
});
