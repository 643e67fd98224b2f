// `cached()` when its load fails, nests, or returns what cannot be stored.

import { type Case, LONG, ownCases } from '../../../conformance/dist/cases/case.js';
import type { Scene } from '../../../conformance/dist/run/scene.js';
import type { Command, ValueStep } from '../../../conformance/dist/site/protocol.js';
import { isLoadOf, loads, using, valueIn } from './loads.ts';
import { storesRefresh } from './stores-refresh.ts';

const FORGIVING = { options: { staleIfError: LONG }, apart: 'values' };

type Step = Partial<ValueStep>;

/** Expects the value that request `source` loaded, or with none a load of its own. Returns the request's number. */
async function gets(t: Scene, step: Step, source?: number): Promise<number> {
  const answer = await using(t, step);
  isLoadOf(t, answer, { request: source ?? answer.request });
  await t.settle();
  return answer.request;
}

const TERMS = { maxAge: LONG };
const tags = (count: number): number[] => Array.from({ length: count }, (_, index) => index);

const MISTAKES: [Partial<Command & { do: 'cached' }>, RegExp][] = [
  [{ without: 'context' }, /Write cached\(Astro, /],
  [{ without: 'load' }, /Write cached\(Astro, /],
  ...['', [], 7, { a: 1 }].map((key): [object, RegExp] => [
    { key },
    /key must be a string, or a list.*not empty\. \(/,
  ]),
  [{ key: ['a', undefined] }, /holds `undefined`; write null/],
  [{ key: ['a', new Date(0)] }, /holds something else; write it as text/],
  [{ key: 'a'.repeat(8192) }, /over 8 KB/],
  [{ options: 60 }, /options must be an object/],
  [{ options: { ...TERMS, ttl: 1 } }, /no option `ttl`/],
  [{ options: {} }, /`maxAge` or `swr` must be 1 second or more/],
  [{ options: { ...TERMS, tags: tags(1001) } }, /`tags` must be .* up to 1,000/],
];

export const dataEdges: Case[] = ownCases('data', {
  'says-what-to-write': {
    expects:
      'Each mistake in a call of cached() gets an error with a code and a remedy. A string is a key, as a list of it is.',
    why: 'A stack trace from inside the cache mends nothing.',
    needs: ['runtime'],
    async run(t) {
      const call = (changes: object) => t.command({ do: 'cached', key: t.id, options: TERMS, ...changes });
      for (const [changes, remedy] of MISTAKES) {
        const { error } = await call(changes);
        t.matches(error?.message, remedy, 'the error');
        t.matches(error?.message, /^\[routecache:cached\] .*\(ROUTECACHE_BAD_OPTION\)$/, 'the error');
      }
      const plain = Object.assign(Object.create(null), { a: 1 });
      for (const [key, same] of [
        [t.id, [t.id]],
        [
          [t.id, plain],
          [t.id, { a: 1 }],
        ],
      ]) {
        // The kit sends these calls in a request's body, which leaves only public values to be shared.
        const options = { maxAge: LONG, public: true };
        const first = await call({ key, options });
        await t.settle();
        t.equal(await call({ key: same, options }), { value: first.value }, 'the value under the same key');
      }
    },
  },
  'not-storable': {
    expects:
      'A value that is too large, or that would not come back as it is, is returned and logged, and ends the old one.',
    why: 'The page must not fail for it, nor go on showing the old value.',
    needs: ['runtime', 'local-site'],
    site: FORGIVING,
    async run(t) {
      await gets(t, { key: 'film', load: 'huge' });
      await t.warned(/value "film", which is not stored, as it is larger/, 'the size');
      await gets(t, { key: 'film' }, await gets(t, { key: 'film' }));

      const old = await gets(t, { key: 'client', maxAge: 0, swr: LONG });
      const isGone = async (): Promise<boolean> => {
        const answer = await using(t, { key: 'client', load: 'function' });
        const [request, loadedBy] = [answer.request, valueIn(answer)?.loadedBy];
        t.check(loadedBy === old || loadedBy === request, `request ${request} to get a value`, 'it got none');
        return loadedBy === request;
      };
      await t.eventually(isGone, 'the old value to go');
      await t.warned(
        /value "client", which is not stored, as it would not come back as it is/,
        'the function',
      );
    },
  },
  'failed-refresh': {
    expects:
      'When a load fails, a stale value stays, and so does an expired one for `staleIfError`. The next load waits.',
    why: 'A CMS that is down would take every page with it, and be asked by each.',
    needs: ['runtime', 'local-site'],
    site: FORGIVING,
    async run(t) {
      const steps = [
        { key: 'stale', maxAge: 1, swr: LONG },
        { key: 'expired', maxAge: 1 },
      ];
      const tries = steps.map(async (step) => {
        const old = await gets(t, step);
        await t.outlive(1);
        await gets(t, { ...step, load: 'fail' }, old);
        await t.warned(
          new RegExp(`value "${step.key}", which failed to load again.*old value stays`),
          'the load',
        );
        return () => using(t, { ...step, load: 'fail' });
      });
      const visits = await Promise.all(tries);
      const began = performance.now();
      for (let round = 0; round < 6; round++) for (const visit of visits) await visit();
      const { length } = await loads(t);
      const most = 8 + (performance.now() - began) / 1000;
      t.check(length <= most, 'few loads after the failed ones', `there were ${length} in all`);
    },
  },
  'refresh-waits-for-it': {
    expects: "A page's refresh waits for a new value in place of a stale one.",
    why: 'The refreshed page would be stale from the start, and show the old data.',
    needs: ['runtime', 'refresh-control'],
    async run(t) {
      const value = { key: 'menu', maxAge: 0, swr: LONG };
      const old = await t.primed(t.page({ cache: { maxAge: LONG, swr: LONG }, value }));
      const refresh = await t.kept(old, { value: { ...value, maxAge: LONG, load: 'hold' } });
      const { request } = refresh;
      await t.eventually(async () => (await loads(t)).includes(request), 'the refresh to start a load');
      await t.wait(100);
      await t.renderCount(1);
      await t.release();
      await storesRefresh(t, refresh);
      const { receipt } = await t.visit(old.page);
      t.equal(receipt?.read, [{ loadedBy: request, users: [request] }], 'the value in the new page');
    },
  },
  'failing-crowd': {
    expects:
      'A crowd that waits for a load which keeps failing causes few loads, and each caller gets the error.',
    why: 'A CMS that is struggling would be asked by all of them at once.',
    needs: ['store-part', 'crowds'],
    async run(t) {
      const value = { key: 'menu', maxAge: LONG, load: 'hold-and-fail' } as const;
      const crowd = Array.from({ length: 12 }, () => t.start(t.page({ cache: false, value })));
      // One who came after the failure would rightly load, so all get ample time to arrive.
      await t.wait(750);
      await t.release();
      for (const { request, answer } of crowd)
        t.equal((await answer).status, 500, `the status of request ${request}`);
      const { length } = await loads(t);
      t.check(length >= 2 && length <= 6, 'a second try, and at most 6 loads', `there were ${length}`);
    },
  },
  nested: {
    expects:
      'A value has the tags of those that its load used, is fresh for no longer than they are, and passes both on to its page.',
    why: 'A header would go on showing a menu that was purged.',
    needs: ['runtime'],
    async run(t) {
      const inner = { key: 'inner', maxAge: LONG, tags: t.tag('inner') };
      const outer = { key: 'outer', maxAge: 100 * LONG, inner };
      const first = await gets(t, outer);
      const page = await t.primed(t.page({ cache: { maxAge: 100 * LONG }, value: outer }));
      const ttl = Number(/ttl=(\d+)/.exec((await t.kept(page)).headers.get('cache-status') ?? '')?.[1]);
      t.check(
        ttl <= LONG && ttl > LONG - 60,
        `a page that is fresh for about ${LONG} s`,
        `it was for ${ttl} s`,
      );
      await gets(t, outer, first);
      await t.purge({ tags: t.tag('inner') });
      await gets(t, outer);
    },
  },
  'purge-of-everything': {
    expects: 'A purge of everything removes values too, also those with no tags.',
    why: 'Pages would be rendered again from the old data.',
    needs: ['runtime', 'local-site'],
    site: { apart: 'all-values' },
    async run(t) {
      await gets(t, {}, await gets(t, {}));
      await t.purge({ all: true });
      await gets(t, {});
    },
  },
});
