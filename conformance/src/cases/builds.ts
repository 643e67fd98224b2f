import { type Case, cases, NEIGHBOURS } from './case.ts';

export const builds: Case[] = cases('builds', 'strict', {
  'start-clean': {
    expects: 'Two builds that run side by side each serve only their own pages.',
    why: 'An old page links to scripts and styles that the new build does not have.',
    needs: ['shared-store'],
    site: NEIGHBOURS,
    async run(t) {
      const old = await t.cached(t.page());
      await t.cached(old.page, { on: 'next-build' });
      await t.kept(old);
    },
  },
  'purges-span': {
    expects: 'A purge on one build removes the pages of the other.',
    why: 'Both serve visitors during a deploy, and the old one again after a rollback.',
    needs: ['shared-store'],
    site: NEIGHBOURS,
    async run(t) {
      const [tagged, plain] = [
        await t.cached(t.taggedPage()),
        await t.cached(t.page(), { on: 'next-build' }),
      ];
      await t.purge({ tags: t.tag('a') }, 'next-build');
      await t.purge({ path: plain.page.path });
      await t.gone(tagged, plain);
    },
  },
  prefix: {
    expects: 'Sites with different prefixes share neither pages nor purges.',
    why: 'Staging and production often share one database.',
    needs: ['shared-store'],
    site: NEIGHBOURS,
    async run(t) {
      const ours = await t.cached(t.taggedPage());
      const theirs = await t.cached(ours.page, { on: 'other-site' });
      await t.purge({ tags: t.tag('a'), path: ours.page.path }, 'other-site');
      await t.gone(theirs);
      await t.kept(ours);
    },
  },
});
