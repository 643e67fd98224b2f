// A store under floods: of purges, which it cannot all remember, and of pages, which it cannot all keep.
import type { Answer, Page } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { SetCall } from '../site/protocol.ts';
import { type Case, LONG, ownCases } from './case.ts';

/** A render that a purge overtook stays out, however many other purges follow before it ends. */
async function outlastsFloods(t: Scene, tagsInFlood: number): Promise<void> {
  const stored = await t.cached(t.taggedPage());
  const slow = [await t.held(t.taggedPage()), await t.held(t.taggedPage()), await t.held(t.taggedPage())];
  const bystander = await t.cached(t.page());
  await t.purge({ tags: t.tag('a') }, t.site.sharing.at(-1));
  for (const [flood, pending] of slow.entries()) {
    await t.purge({ tags: Array.from({ length: tagsInFlood }, (_, tag) => `${flood}-${tag}`) });
    await t.release(pending);
    const answer = await pending.answer;
    await t.settle();
    await t.gone(answer);
  }
  await t.gone(stored);
  await t.kept(bystander);
  await t.cached(t.taggedPage());
}

export const images = (t: Scene, count: number, cache: SetCall = { maxAge: LONG }): Page[] =>
  Array.from({ length: count }, () => {
    const page = t.page({ cache, padding: 28_000, responseHeaders: { 'content-type': 'image/png' } });
    return { ...page, script: { ...page.script, numberedTags: { prefix: page.path, count: 4 } } };
  });

/** A HEAD stores nothing, and another instance has nothing in its memory. */
export async function countStored(t: Scene, pages: Page[]): Promise<number> {
  const heads: Answer[] = [];
  for (const page of pages) heads.push(await t.visit(page, { method: 'HEAD', on: t.site.sharing.at(-1) }));
  return heads.filter(({ render, request }) => render !== request).length;
}

export const pressure: Case[] = [
  ...ownCases('purges', {
    'in-a-flood': {
      expects: 'A purge holds against a render although 15,000 other tags are purged before that ends.',
      why: 'A store cannot remember every purge, and must then assume the worst.',
      needs: ['size-options', 'purge-during-render'],
      site: { apart: 'flood' },
      run: (t) => outlastsFloods(t, 5000),
    },
    'beyond-the-log': {
      expects:
        "A purge holds, for renders and for copies in memory, when later ones have pushed it out of the backend's log.",
      why: 'The log has a share of `maxBytes`, and an import can purge more than that holds.',
      needs: ['purge-log', 'purge-during-render'],
      site: { options: { maxBytes: 600_000 }, instances: ['second'] },
      slow: true,
      run: (t) => outlastsFloods(t, 300),
    },
  }),
  ...ownCases('limits', {
    'larger-than-the-budget': {
      expects:
        'A shared store does not keep a page that is larger than all of `maxBytes`, and goes on storing others.',
      why: 'One download would take the room that sessions need.',
      needs: ['shared-store'],
      site: { options: { maxBytes: 400_000 }, instances: ['second'] },
      async run(t) {
        const { page } = await t.primed(
          t.page({ padding: 450_000, responseHeaders: { 'content-type': 'image/png' } }),
        );
        t.equal(await countStored(t, [page]), 0, 'the number of such pages that are stored');
        await t.cached(t.page());
      },
    },
  }),
];
