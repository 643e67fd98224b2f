import type { Answer } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import { type Case, cases } from './case.ts';

export const cachedAt = (t: Scene, path: string): Promise<Answer> => t.cached(t.page({}, path));

/** The page requested as `requested` goes when `purged` is purged. */
export async function purges(t: Scene, purged: string, requested: string): Promise<void> {
  const answer = await cachedAt(t, requested);
  await t.purge({ path: t.path(purged) });
  await t.gone(answer);
}

export async function leaves(t: Scene, purged: string, requested: string[]): Promise<void> {
  const answers = await Promise.all(requested.map((path) => cachedAt(t, path)));
  await t.purge({ path: t.path(purged) });
  for (const answer of answers) await t.kept(answer);
}

const core = cases('paths', 'core', {
  purge: {
    expects: 'A path purges its page, which needs no tag.',
    why: 'It is the purge that a CMS sends.',
    run: (t) => purges(t, '/a', '/a'),
  },
  exact: {
    expects: '/a leaves /a/b and /ab.',
    why: 'A path is not a prefix.',
    run: (t) => leaves(t, '/a', ['/a/b', '/ab', '/b/a']),
  },
  'no-globs': {
    expects: 'A * in a path matches no other page. The purge may be refused.',
    why: 'Astro documents paths as exact.',
    async run(t) {
      const answers = [await cachedAt(t, '/a/b'), await cachedAt(t, '/a/b/c')];
      await t.tryPurge({ path: t.path('/a/*') });
      for (const answer of answers) await t.kept(answer);
    },
  },
  'with-tags': {
    expects: '{ tags, path } purges both.',
    why: 'It is one call for two purges, not a filter.',
    async run(t) {
      const answers = [await cachedAt(t, '/a'), await t.cached(t.taggedPage())];
      await t.purge({ path: t.path('/a'), tags: [t.tag('a')] });
      await t.gone(...answers);
    },
  },
  empty: {
    expects: '{} and { tags: [] } purge nothing.',
    why: 'A change that touched nothing must not empty the cache.',
    site: { apart: 'empty-purge' },
    async run(t) {
      const answer = await t.cached(t.taggedPage());
      await t.purge({});
      await t.purge({ tags: [] });
      await t.kept(answer);
    },
  },
});

const strict = cases('paths', 'strict', {
  'typed-or-encoded': {
    expects: 'A path matches as typed or percent-encoded.',
    why: 'Editors type /帽子, and browsers send /%E5%B8%BD%E5%AD%90.',
    async run(t) {
      await purges(t, '/1/帽子', encodeURI('/1/帽子'));
      await purges(t, encodeURI('/2/帽子'), encodeURI('/2/帽子'));
      await purges(t, '/3/caf%c3%a9', '/3/caf%C3%A9');
    },
  },
  'trailing-slash': {
    expects: 'A path matches with or without its trailing slash.',
    why: 'Astro serves both by default, and a CMS knows only one.',
    async run(t) {
      await purges(t, '/a', '/a/');
      await purges(t, '/b/', '/b');
    },
  },
  'query-variants': {
    expects: 'A path takes all its query variants with it.',
    why: 'Page 2 of a list is out of date when page 1 is.',
    async run(t) {
      const answers = await Promise.all(
        ['/a', '/a?page=2', '/a?page=3&sort=new'].map((path) => cachedAt(t, path)),
      );
      await t.purge({ path: t.path('/a') });
      await t.gone(...answers);
    },
  },
  'vary-variants': {
    expects: 'A path takes all its Vary variants with it.',
    why: 'Every language of a page changes with it.',
    async run(t) {
      const page = t.page({ responseHeaders: { vary: 'X-Language' } });
      const english = await t.cached(page, { headers: { 'x-language': 'en' } });
      const french = await t.cached(page, { headers: { 'x-language': 'fr' } });
      await t.purge({ path: page.path });
      await t.gone(english, french);
    },
  },
  punctuation: {
    expects: 'Commas, spaces and other marks are part of a path.',
    why: 'A path that travels as a tag can be split at them.',
    async run(t) {
      await leaves(t, '/a', ['/a,b', '/a%20b']);
      await purges(t, '/b, c!', '/b,%20c!');
    },
  },
  case: {
    expects: 'Paths that differ in case are purged apart.',
    why: 'They are different pages.',
    async run(t) {
      await leaves(t, '/hat', ['/Hat']);
      await purges(t, '/Cap', '/Cap');
    },
  },
  long: {
    expects: 'A long path is purged, and its neighbour is not.',
    why: 'It may be longer than the tags or keys that the platform takes.',
    async run(t) {
      const long = `/${'long'.repeat(400)}`;
      await leaves(t, `${long}1`, [`${long}2`]);
      await purges(t, `${long}3`, `${long}3`);
    },
  },
});

export const paths: Case[] = [...core, ...strict];
