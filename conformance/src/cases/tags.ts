import type { Answer } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import { type Case, type CaseDefinition, cases, LONG } from './case.ts';

export const tagged = (t: Scene, ...tags: string[]): Promise<Answer> =>
  t.cached(t.page({ cache: { maxAge: LONG, tags } }));

/** `tag` purges its page. Its lookalikes neither purge that page nor lose their own to it. */
function keptApart(expects: string, why: string, spell: (t: Scene) => [string, ...string[]]): CaseDefinition {
  return {
    expects,
    why,
    async run(t) {
      const [tag, ...lookalikes] = spell(t);
      const answer = await tagged(t, tag);
      await t.purge({ tags: lookalikes });
      await t.kept(answer);
      const other = await tagged(t, ...lookalikes);
      await t.purge({ tags: [tag] });
      await t.gone(answer);
      await t.kept(other);
    },
  };
}

const core = cases('tags', 'core', {
  string: {
    expects: 'invalidate() takes one tag as a string.',
    why: 'It is the shortest way to write a purge.',
    async run(t) {
      const answer = await tagged(t, t.tag('a'));
      await t.purge({ tags: t.tag('a') });
      await t.gone(answer);
    },
  },
  list: {
    expects: 'A list purges the pages that have any of its tags.',
    why: 'One change often touches several things.',
    async run(t) {
      const answers = [await tagged(t, t.tag('a')), await tagged(t, t.tag('b'))];
      await t.purge({ tags: [t.tag('a'), t.tag('unused'), t.tag('b')] });
      await t.gone(...answers);
    },
  },
  'every-page': {
    expects: "A tag purges every page that has it, wherever it stands among the page's tags.",
    why: 'A product is on its own page and on many lists.',
    async run(t) {
      const [shared, x, y] = [t.tag('shared'), t.tag('x'), t.tag('y')];
      const answers = await Promise.all([tagged(t, shared), tagged(t, x, shared), tagged(t, x, shared, y)]);
      await t.purge({ tags: [shared] });
      await t.gone(...answers);
    },
  },
  'no-other-page': {
    expects: 'A purge leaves the pages that do not have its tag.',
    why: 'Emptying more than was asked sends every visitor to the origin.',
    async run(t) {
      const [, ...others] = await Promise.all([tagged(t, t.tag('a')), tagged(t, t.tag('b')), tagged(t)]);
      await t.purge({ tags: [t.tag('a')] });
      for (const other of others) await t.kept(other);
    },
  },
  'whole-tag': keptApart('A tag matches whole, not as a prefix.', 'product-1 is not product-10.', (t) => [
    t.tag('product-1'),
    t.tag('product-10'),
    t.tag('product'),
  ]),
  'cached-again': {
    expects: 'After a purge the page is cached again, and the same tag purges it again.',
    why: 'A purge is an event, not a ban.',
    async run(t) {
      const { page } = await tagged(t, t.tag('a'));
      await t.purge({ tags: t.tag('a') });
      const second = await t.cached(page);
      await t.purge({ tags: t.tag('a') });
      await t.gone(second);
    },
  },
});

const strict = cases('tags', 'strict', {
  comma: keptApart('A comma is part of its tag.', 'Tags are made from titles and names.', (t) => [
    `${t.tag('a')},${t.tag('b')}`,
    t.tag('a'),
    t.tag('b'),
  ]),
  spaces: keptApart(
    'Spaces are part of their tag, at its ends too.',
    'Some platforms split or trim at them.',
    (t) => [` ${t.tag('a')} ${t.tag('b')} `, `${t.tag('a')} ${t.tag('b')}`, t.tag('a')],
  ),
  newline: keptApart(
    'A tag may hold a newline.',
    'In a header it is an error, or a header of its own.',
    (t) => [`${t.tag('a')}\r\nx-injected: 1`, t.tag('a')],
  ),
  'any-script': keptApart(
    'A tag may be in any script.',
    'Headers take only Latin-1, so the page can become a 500.',
    (t) => [t.tag('帽子 🎩 café'), t.tag('靴下 🧦 cafè')],
  ),
  case: keptApart('Tags that differ in case are different tags.', 'Ids are often case-sensitive.', (t) => [
    t.tag('Hat'),
    t.tag('hat'),
    t.tag('HAT'),
  ]),
  long: keptApart('A tag may be of any length.', 'Platforms drop or cut long ones without a word.', (t) => [
    t.tag(`${'long'.repeat(500)}1`),
    t.tag(`${'long'.repeat(500)}2`),
  ]),
  escapes: keptApart(
    'A tag is not the same as its own escaped form.',
    'An encoding must not merge two tags.',
    (t) => [t.tag('a b'), t.tag('a%20b'), t.tag('a+b'), t.tag('a_b')],
  ),
  star: {
    ...keptApart(
      'The tag * is a tag like any other.',
      'On some platforms it empties the whole cache.',
      (t) => ['*', t.tag('a'), t.tag('*')],
    ),
    site: { apart: 'star' },
  },
  'not-a-path': {
    expects: 'A tag that spells a path is not that path.',
    why: 'Providers that purge paths through tags must keep the two apart.',
    async run(t) {
      const answer = await tagged(t);
      const { path } = answer.page;
      await t.purge({ tags: [path, `path:${path}`, `p${path}`] });
      await t.kept(answer);
    },
  },
  many: {
    expects: 'A page with 600 tags is purged by its first tag, its last and its path, or is not cached.',
    why: 'A platform that drops the excess leaves a page that no purge can reach.',
    async run(t) {
      const prefix = t.tag('');
      const page = t.page({ numberedTags: { prefix, count: 600 } });
      await t.primed(page);
      for (const purge of [{ tags: `${prefix}0` }, { tags: `${prefix}599` }, { path: page.path }]) {
        await t.purge(purge);
        await t.primed(page);
      }
    },
  },
  'large-purge': {
    expects: 'A purge of 120 tags reaches the last of them.',
    why: 'Platforms take only so many in one call.',
    async run(t) {
      const tags = Array.from({ length: 120 }, (_, index) => t.tag(String(index)));
      const answers = [await tagged(t, t.tag('0')), await tagged(t, t.tag('119'))];
      await t.purge({ tags });
      await t.gone(...answers);
    },
  },
});

export const tags: Case[] = [...core, ...strict];
