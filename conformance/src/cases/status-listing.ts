// What a store lists for the status route.
import type { PageSummary } from '@routecache/sdk';
import type { Page } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { Status } from '../site/protocol.ts';
import { type Case, LONG, ownCases } from './case.ts';
import { saying } from './scripts.ts';

export async function listed(t: Scene): Promise<PageSummary[]> {
  const { value } = await t.command<Status | undefined>({ do: 'status', lists: true });
  return value?.pages?.filter(({ url }) => url.includes(t.id)) ?? [];
}

export const entryOf = (pages: PageSummary[], { path }: Page): PageSummary | undefined =>
  pages.find(({ url }) => url.endsWith(path));

const lifetimesListed = async (t: Scene, path: string): Promise<number[]> =>
  (await listed(t)).filter(({ url }) => url.includes(t.path(path))).map(({ maxAge }) => maxAge);

export const statusListing: Case[] = ownCases('status', {
  listing: {
    expects:
      'The list of pages has each stored page and variant with its lifetime, tags and size, and no purged one.',
    why: 'It is how an owner sees what is cached.',
    needs: ['listing'],
    site: { apart: 'listing' },
    async run(t) {
      const tagged = (tag: string, path: string): Page =>
        t.page({ cache: { maxAge: LONG, swr: 7, tags: [t.tag(tag)] }, padding: 2000 }, path);
      const { bytes } = await t.primed(tagged('a', '/a?page=2'), saying('vary', 'X-Language'));
      for (const path of ['/b', '/c']) await t.primed(tagged('b', path));
      await t.purge({ tags: t.tag('b') });
      t.equal(
        (await listed(t)).map(({ url, tags, maxAge, swr, bytes }) => ({
          path: url.split(t.id)[1],
          tags,
          maxAge,
          swr,
          bytes,
        })),
        [{ path: '/a?page=2', tags: [t.tag('a')], maxAge: LONG, swr: 7, bytes: bytes.length }],
        'the listed pages',
      );

      const plain = await t.stale(t.page({ cache: { maxAge: 1, swr: LONG } }, '/d'));
      await t.replaced(plain, { cache: { maxAge: LONG }, ...saying('vary', 'X-Language') });
      t.equal(await lifetimesListed(t, '/d'), [LONG], 'the lifetimes of a page that has begun to vary');
    },
  },
  'listing-lasts': {
    expects: 'A page stays in the list for as long as it is stored.',
    why: 'What the list has lost, the byte budget has lost too.',
    needs: ['listing', 'expiry'],
    site: { apart: 'listing-lasts' },
    async run(t) {
      for (const maxAge of [60, 9000, 60]) await t.primed(t.page({ cache: { maxAge } }));
      await t.site.connection.passTime?.(8000);
      t.equal(await lifetimesListed(t, '/'), [9000], 'the lifetimes that are listed after 8,000 s');
    },
  },
});
