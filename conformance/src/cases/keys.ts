import type { VisitOptions } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import { type Case, cases, LONG } from './case.ts';
import { threeWords } from './inputs.ts';

export async function differ(t: Scene, ...paths: string[]): Promise<void> {
  const answers = [];
  for (const path of paths) answers.push(await t.primed(t.page({}, path)));
  for (const answer of answers) await t.kept(answer);
}

export async function agree(t: Scene, first: string, ...others: string[]): Promise<void> {
  const answer = await t.primed(t.page({}, first));
  for (const path of others) await t.kept(answer, {}, t.page({}, path));
}

async function varyApart(t: Scene, vary: string, variants: Record<string, string>[]): Promise<void> {
  const page = t.page({ responseHeaders: vary ? { vary } : {} });
  const answers = [];
  for (const headers of variants) answers.push(await t.primed(page, { headers }));
  for (const answer of answers) await t.kept(answer);
}

const UNSORTED_WITH_EXCLUDE = { options: { query: { sort: false, exclude: ['session_*'] } } };

const core = cases('keys', 'core', {
  host: {
    expects: 'Each host has its own pages.',
    why: 'One deployment may serve several domains.',
    needs: ['local-site'],
    run: (t) => varyApart(t, '', [{ host: 'one.kit.test' }, { host: 'two.kit.test' }]),
  },
  'path-case': {
    expects: 'Paths that differ in case are different pages.',
    why: 'Short links and ids are case-sensitive.',
    run: (t) => differ(t, '/hat', '/Hat'),
  },
  query: {
    expects: 'The query is part of the key.',
    why: 'Page 2 would show page 1.',
    run: (t) => differ(t, '/a', '/a?page=1', '/a?page=2', '/a?page=1%26b=2', '/a?page=1&b=2'),
  },
  'repeated-parameters': {
    expects: 'Every value of a repeated parameter counts, in its order.',
    why: 'Filters send ?colour=red&colour=blue.',
    run: (t) => differ(t, '/a?c=red', '/a?c=blue', '/a?c=red&c=blue', '/a?c=blue&c=red'),
  },
  vary: {
    expects: 'Vary keeps variants apart, and a missing header is a variant too.',
    why: "Visitors would get each other's language.",
    run: (t) => varyApart(t, 'X-Language', [{ 'x-language': 'en' }, { 'x-language': 'fr' }, {}]),
  },
  'vary-several': {
    expects: 'Every header that Vary names counts.',
    why: 'A page may differ by language and by device.',
    run: (t) =>
      varyApart(t, 'X-Language, x-device', [
        { 'x-language': 'en', 'x-device': 'phone' },
        { 'x-language': 'en', 'x-device': 'desk' },
        { 'x-language': 'fr', 'x-device': 'phone' },
      ]),
  },
  'other-headers': {
    expects: 'Headers that Vary does not name are no part of the key.',
    why: 'Nearly every visitor has some cookie and a browser of their own.',
    async run(t) {
      const answer = await t.primed(t.page());
      await t.kept(answer, {
        headers: { cookie: 'theme=dark', 'user-agent': 'another', 'x-language': 'fr' },
      });
    },
  },
  sorted: {
    expects: 'By default the order of parameters is ignored.',
    why: 'It is the same page.',
    needs: ['runtime'],
    run: (t) => agree(t, '/a?x=1&y=2', '/a?y=2&x=1'),
  },
  tracking: {
    expects: 'By default tracking parameters are ignored.',
    why: 'Every click on an advertisement would be a miss.',
    needs: ['runtime'],
    run: (t) =>
      agree(t, '/a?x=1', '/a?x=1&utm_source=mail', '/a?fbclid=1&x=1&gclid=2', '/a?UTM_Medium=a&x=1&yclid=b'),
  },
  'sort-off': {
    expects: 'With query.sort: false the order of parameters counts.',
    why: 'Some routes read them in order.',
    needs: ['runtime'],
    site: UNSORTED_WITH_EXCLUDE,
    run: (t) => differ(t, '/a?x=1&y=2', '/a?y=2&x=1'),
  },
  exclude: {
    expects: 'query.exclude takes globs, and replaces the default list.',
    why: 'A site knows which of its parameters matter.',
    needs: ['runtime'],
    site: UNSORTED_WITH_EXCLUDE,
    async run(t) {
      await agree(t, '/a?x=1', '/a?x=1&session_id=7');
      await differ(t, '/b', '/b?utm_source=mail');
    },
  },
  include: {
    expects: 'With query.include only the listed parameters count.',
    why: 'Made-up parameters then cannot fill the cache.',
    needs: ['runtime'],
    site: { options: { query: { include: ['page'] } } },
    async run(t) {
      await agree(t, '/a?page=1', '/a?page=1&junk=2');
      await differ(t, '/b?page=1', '/b?page=2');
    },
  },
  'include-and-exclude': {
    expects: 'query.include together with query.exclude is an error.',
    why: 'One of the two would be ignored without a word.',
    needs: ['runtime'],
    async run(t) {
      const { error } = await t.command({
        do: 'construct',
        options: { query: { include: ['a'], exclude: ['b'] } },
      });
      t.check(error !== undefined, 'the factory to throw', 'it made a provider');
    },
  },
});

const strict = cases('keys', 'strict', {
  'forwarded-host': {
    expects: 'Behind a proxy, each X-Forwarded-Host has its own pages.',
    why: 'Astro may report every URL as localhost there, and all domains would share one page.',
    needs: ['runtime', 'local-site'],
    async run(t) {
      const [names = []] = await t.sample(threeWords, 1);
      await varyApart(
        t,
        '',
        names.map((name) => ({ host: 'localhost', 'x-forwarded-host': `${name}.example` })),
      );
    },
  },
  'vary-changes': {
    expects: 'When a refresh changes what a page varies by, no variant from before is served.',
    why: 'The old one would outlive its replacement.',
    needs: ['runtime'],
    async run(t) {
      const varying = (vary: string, maxAge: number): VisitOptions => ({
        cache: { maxAge, swr: LONG },
        responseHeaders: vary ? { vary } : {},
        headers: { 'x-language': 'en', 'x-device': 'desk' },
      });
      const changes = [
        ['X-Language', ''],
        ['', 'X-Language'],
        ['X-Language', 'X-Device'],
      ];
      await Promise.all(
        changes.map(async ([before = '', after = '']) => {
          const old = await t.stale(t.page(), varying(before, 1));
          const { render } = await t.replaced(old, varying(after, LONG));
          await t.settle();
          t.isRenderOf(await t.visit(old.page, { ...varying(after, LONG), on: t.site.sharing.at(-1) }), {
            request: render as number,
          });
        }),
      );
    },
  },
  'accept-encoding': {
    expects: 'Vary: Accept-Encoding makes no variants of a body that is not encoded.',
    why: 'Clients spell that header in dozens of ways, and would each cause a render.',
    needs: ['runtime'],
    async run(t) {
      const first = await t.primed(t.page({ responseHeaders: { vary: 'Accept-Encoding' } }));
      for (const spelling of ['br', 'br, zstd', 'identity'])
        await t.kept(first, { headers: { 'accept-encoding': spelling } });
    },
  },
});

export const keys: Case[] = [...core, ...strict];
