import type { Answer } from '../run/answer.ts';
import { type Case, LONG, ownCases } from './case.ts';

export const limits: Case[] = ownCases('limits', {
  'as-many-tags-as-allowed': {
    expects: 'A page with 1,000 tags is stored, and purged by the last of them.',
    why: 'A limit that is off by one drops a tag, or a page that it should keep.',
    needs: ['runtime'],
    async run(t) {
      const answer = await t.cached(t.page({ numberedTags: { prefix: t.tag(''), count: 1000 } }));
      await t.purge({ tags: t.tag('999') });
      await t.gone(answer);
    },
  },
  'shared-bytes': {
    expects: 'A shared store stays within `maxBytes`, makes use of it, and keeps the pages that get hits.',
    why: 'Pages would take the room that sessions need.',
    needs: ['shared-store'],
    site: { options: { maxBytes: 3_600_000 }, instances: ['second'] },
    slow: true,
    async run(t) {
      const image = () => t.page({ padding: 60_000, responseHeaders: { 'content-type': 'image/png' } });
      const answers = [await t.cached(image())];
      while (answers.length < 80) answers.push(await t.rendered(image()));
      await t.settle();
      // A HEAD stores nothing, and the second instance has nothing in its memory.
      const heads = await Promise.all(
        answers.map(({ page }) => t.visit(page, { method: 'HEAD', on: 'second' })),
      );
      const kept = heads.filter(({ render, request }) => render !== request);
      t.check(
        kept.length >= 24 && kept.length <= 60,
        '24 to 60 pages of 60 KB to be left',
        `${kept.length} were`,
      );
      t.check(kept[0] === heads[0], 'the page that had a hit to be left', 'it was gone');
      t.check(kept.at(-1) === heads.at(-1), 'the newest page to be left', 'it was gone');
    },
  },
  'room-after-a-purge': {
    expects: 'A purge makes room: no live page goes while a purged one holds a place.',
    why: 'After a large purge the cache would be full of pages that nobody can get.',
    needs: ['size-options'],
    site: { options: { max: 4 } },
    async run(t) {
      const oldest = await t.cached(t.page());
      for (let page = 0; page < 3; page++) await t.cached(t.taggedPage());
      await t.purge({ tags: t.tag('a') });
      const newer = [
        await t.primed(t.taggedPage()),
        await t.primed(t.taggedPage()),
        await t.primed(t.page()),
      ];
      for (const answer of [oldest, ...newer]) await t.kept(answer);
      await t.purge({ tags: t.tag('a') });
      await t.gone(...newer.slice(0, 2));
    },
  },
  'room-after-expiry': {
    expects: 'No live page goes while an expired one holds a place, whether or not that got hits.',
    why: 'Short-lived pages would push out the pages that last.',
    needs: ['size-options'],
    site: { options: { max: 8 }, apart: 'expired' },
    async run(t) {
      const live = [await t.primed(t.page())];
      const brief = Array.from({ length: 4 }, () => t.page({ cache: { maxAge: 1 } }));
      for (const page of [...brief, ...brief.slice(0, 2)]) await t.visit(page);
      await t.settle();
      // A store may keep expiries in whole seconds.
      await t.outlive(2);
      while (live.length < 6) live.push(await t.primed(t.page()));
      for (const answer of live) await t.kept(answer);
    },
  },
  'tags-take-room': {
    expects: "`maxBytes` counts a page's tags and headers too.",
    why: 'On small pages they are most of the memory.',
    needs: ['size-options'],
    site: { options: { maxBytes: 12_000 } },
    async run(t) {
      await t.cached(t.page({ padding: 4000 }));
      await t.neverStored(t.page({ numberedTags: { prefix: t.tag(''), count: 70 } }));
      await t.neverStored(t.page({ padding: 7000, responseHeaders: { 'x-policy': 'x'.repeat(5000) } }));
    },
  },
  max: {
    expects: 'Beyond `max` pages, the least recently used one goes.',
    why: 'Memory must stay bounded, and the popular pages must stay.',
    needs: ['size-options'],
    site: { options: { max: 3 } },
    async run(t) {
      const [popular, forgotten] = [await t.cached(t.page()), await t.cached(t.page())];
      await t.cached(t.page());
      await t.kept(popular);
      await t.cached(t.page());
      await t.kept(popular);
      await t.gone(forgotten);
    },
  },
  'one-off-urls': {
    expects: 'A flood of URLs that are asked for once does not push out the pages that get hits.',
    why: 'Any crawler would empty the cache.',
    needs: ['size-options'],
    site: { options: { max: 20 } },
    async run(t) {
      const busy: Answer[] = [];
      for (let page = 0; page < 5; page++) busy.push(await t.cached(t.page()));
      for (let junk = 0; junk < 50; junk++) await t.rendered(t.page());
      await t.settle();
      for (const answer of busy) await t.kept(answer);
    },
  },
  'max-bytes': {
    expects: 'Beyond `maxBytes`, old pages go, and a page larger than all of it is not stored.',
    why: 'A thousand large pages can be gigabytes.',
    needs: ['size-options'],
    site: { options: { maxBytes: 250_000 } },
    async run(t) {
      const answers: Answer[] = [];
      for (let page = 0; page < 3; page++) answers.push(await t.cached(t.page({ padding: 100_000 })));
      await t.neverStored(t.page({ cache: { maxAge: LONG }, padding: 300_000 }));
      await t.kept(answers[2] as Answer);
      await t.gone(answers[0] as Answer);
    },
  },
});
