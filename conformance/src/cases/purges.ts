import type { InvalidateOptions } from '@routecache/sdk';
import type { Page, VisitOptions } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import { type Case, cases, LONG } from './case.ts';
import { playHistories } from './history.ts';

async function purgeDuringRender(
  t: Scene,
  page: Page,
  purge: InvalidateOptions,
  options?: VisitOptions,
): Promise<void> {
  const slow = await t.held(page, options);
  await t.purge(purge);
  await t.release();
  t.isRenderOf(await slow.answer, slow);
  await t.settle();
  await t.rendered(page);
}

export const purges: Case[] = cases('purges', 'strict', {
  'during-render': {
    expects: 'A tag purge that arrives during a render removes that render too.',
    why: 'The render read the old data. Stored after the purge, it stays for its whole lifetime.',
    needs: ['purge-during-render'],
    run: (t) => purgeDuringRender(t, t.taggedPage(), { tags: t.tag('a') }),
  },
  'path-during-render': {
    expects: 'A path purge that arrives while the body streams removes that render too.',
    why: 'A render is under way until its last byte.',
    needs: ['purge-during-render'],
    async run(t) {
      const page = t.page();
      await purgeDuringRender(t, page, { path: page.path }, { hold: 'body' });
    },
  },
  'before-the-tag-is-set': {
    expects: 'A purge removes a render that sets the tag only afterwards.',
    why: 'A component reads its data first and tags the page second.',
    needs: ['purge-during-render'],
    async run(t) {
      const late = { cache: { tags: [t.tag('a')] } };
      await purgeDuringRender(t, t.page({ late }), { tags: t.tag('a') }, { hold: 'body' });
    },
  },
  'during-refresh': {
    expects: 'A purge that arrives during a background refresh removes the refresh too.',
    why: 'The refresh would bring the purged content back.',
    needs: ['purge-during-render'],
    async run(t) {
      const old = await t.stale(t.page({ cache: { maxAge: 1, swr: LONG, tags: [t.tag('a')] } }));
      await t.held(old.page);
      await t.purge({ tags: t.tag('a') });
      await t.release();
      await t.wait(300);
      await t.settle();
      await t.gone(old);
    },
  },
  'late-joiner': {
    expects: 'A request that starts after a purge is not handed a render that began before it.',
    why: 'Sharing a render is another way to serve purged content.',
    needs: ['purge-during-render'],
    async run(t) {
      const page = t.taggedPage();
      await t.held(page);
      await t.purge({ tags: t.tag('a') });
      const joiner = t.start(page);
      await t.wait(250);
      await t.release();
      t.isRenderOf(await joiner.answer, joiner);
    },
  },
  'other-tag-during-render': {
    expects: 'A purge of another tag does not keep a render out of the cache.',
    why: 'On a site that purges all the time, nothing would be cached.',
    async run(t) {
      const slow = await t.held(t.taggedPage());
      await t.purge({ tags: t.tag('other') });
      await t.release();
      const answer = await slow.answer;
      await t.settle();
      await t.kept(answer);
    },
  },
  'arguments-unchanged': {
    expects: 'invalidate() does not change its argument.',
    why: 'The list may be a constant, or the tags of a live entry.',
    async run(t) {
      const purge = { tags: [t.tag('b'), t.tag('a'), t.tag('b')], path: t.path('/a/') };
      t.equal(await t.purge(purge), purge, 'the argument after the call');
    },
  },
  'random-histories': {
    expects: 'In random histories of visits, slow renders, purges and time, no purged render is served.',
    why: 'Races hide in the orders that nobody thought to write down.',
    needs: ['purge-api'],
    slow: true,
    run: playHistories,
  },
});
