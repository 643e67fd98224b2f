// Renders out of the ordinary: long ones, refreshes, and those of a route that was not cached.

import { type Case, LONG, ownCases } from '../../../conformance/dist/cases/case.js';
import type { Page, VisitOptions } from '../../../conformance/dist/run/answer.js';
import type { Scene } from '../../../conformance/dist/run/scene.js';
import { storesRefresh } from './stores-refresh.ts';

const MEGABYTE = 1024 * 1024;

async function sharesOneRender(t: Scene, page: Page, options?: VisitOptions): Promise<void> {
  const leader = await t.held(page, options);
  const waiters = await t.crowd(2, page, () => ({ ...options }));
  await t.release(leader);
  for (const { answer } of waiters) t.isRenderOf(await answer, leader);
}

export const renders: Case[] = [
  ...ownCases('answers', {
    'any-echo': {
      expects:
        "A refresh that a newsletter's reader starts has none of the link's parameters, and is stored.",
      why: "The page would be refreshed with that reader's id, or not at all.",
      needs: ['store-part'],
      async run(t) {
        const old = await t.primed(t.page({ cache: { swr: LONG }, reads: [['unseen-parameter', 'mc_eid']] }));
        const linked = { ...old.page, path: `${old.page.path}?mc_eid=7a` };
        await storesRefresh(t, await t.kept(old, { cache: { maxAge: LONG } }, linked));
        t.equal((await t.visit(old.page)).receipt?.read, [null], 'what the refresh found');
      },
    },
    'from-the-future': {
      expects:
        'A page that was stored by a clock far ahead is a miss, and one from a clock a moment ahead is a hit.',
      why: 'It would stay fresh for as long as that clock was wrong.',
      needs: ['store-part'],
      site: { apart: 'clocks' },
      // A store that deletes expired rows as it writes would, by this clock, delete those of every other case.
      first: true,
      async run(t) {
        const [far, near] = [t.page({ body: 'binary' }), t.page({ body: 'binary' })];
        await t.primed(far, { clockSkewMs: 3_600_000 });
        await t.rendered(far);
        const hit = await t.kept(await t.primed(near, { clockSkewMs: 3000 }), { clockSkewMs: undefined });
        t.matches(hit.headers.get('age'), /^\d+$/, 'the Age');
      },
    },
    'late-lifetime-after-many': {
      expects: "A component's lifetime counts at once after a few uncached renders, and soon after many.",
      why: 'The cache stops asking its store about a route that is never cached, and must notice when that changes.',
      needs: ['store-part'],
      async run(t) {
        const late = { late: { cache: { maxAge: LONG } } };
        const [few, many] = [t.page({ cache: [] }), t.page({ cache: [] })];
        for (let visit = 0; visit < 3; visit++) await t.rendered(few);
        await t.cached(few, late);
        for (let visit = 0; visit < 12; visit++) await t.rendered(many);
        async function isHit(): Promise<boolean> {
          const { render, request } = await t.visit(many, late);
          await t.settle();
          return render !== request;
        }
        await t.eventually(isHit, 'the page to be cached');
      },
    },
    'refresh-of-a-fixed-request': {
      expects:
        'On a host that cannot make a request of its own, only a clean request fills the cache or starts a refresh.',
      why: "The page could be a member's.",
      needs: ['store-part'],
      async run(t) {
        const old = await t.primed(t.page({ cache: { swr: LONG } }));
        const fixed = { withoutOwnRequests: true, cache: { maxAge: LONG } } satisfies VisitOptions;
        for (const [name, value] of Object.entries({ cookie: 'sid=ann', 'x-api-key': 'ann' }))
          await t.kept(old, { ...fixed, headers: { [name]: value } });
        const refresh = await t.kept(old, fixed);
        await storesRefresh(t, refresh);
        t.equal((await t.state()).started[1], refresh.request, 'the first request to start a refresh');
        await t.neverStored(t.page(fixed), { headers: { cookie: 'sid=ann' } });
      },
    },
  }),
  ...ownCases('crowds', {
    'cacheable-again': {
      expects: 'Crowds share renders again once a route that was not cached has been.',
      why: 'One spell as a private page would switch coalescing off for good.',
      needs: ['store-part', 'crowds'],
      async run(t) {
        const tries = ['', 'sid=ann'].map(async (cookie) => {
          const page = t.page();
          await t.primed(page, { cache: false, headers: { cookie } });
          await t.cached(page);
          await t.purge({ path: page.path });
          await sharesOneRender(t, page, { headers: { cookie } });
        });
        await Promise.all(tries);
      },
    },
    'stalled-client': {
      expects:
        'A client that stops reading keeps no page out of the cache, and gets its whole body when it goes on.',
      why: 'One phone in a tunnel would hold up everyone who waits for its render.',
      needs: ['store-part', 'crowds'],
      async run(t) {
        const { promise: stallsUntil, resolve: goOn } = Promise.withResolvers<void>();
        const long = { padding: MEGABYTE / 2, chunked: true } as const;
        const page = t.page(long);
        const stalled = [
          t.start(page, { stallsUntil }),
          t.start(t.page({ ...long, cache: [] }), { stallsUntil }),
        ] as const;
        try {
          await t.rendering(stalled[0]);
          t.isRenderOf(await t.soon(t.visit(page), 'the second visitor to get the page'), stalled[0]);
          await t.wait(1200);
        } finally {
          goOn();
        }
        for (const pending of stalled) {
          const answer = await pending.answer;
          t.isRenderOf(answer, pending);
          t.check(
            answer.bytes.length > long.padding,
            'the whole body',
            `only ${answer.bytes.length} bytes came`,
          );
        }
      },
    },
  }),
  ...ownCases('limits', {
    'body-in-chunks': {
      expects:
        "A body that outgrows the store's limit while it streams is delivered whole, and the log says why it is not stored.",
      why: 'The cache has read its start, and must hand on the rest.',
      needs: ['size-options', 'local-site'],
      site: { options: { maxBytes: 250_000 }, apart: 'chunks' },
      async run(t) {
        const long = { padding: MEGABYTE, chunked: true } as const;
        const { bytes } = await t.neverStored(t.page(long));
        t.check(bytes.length > long.padding, 'the whole body', `only ${bytes.length} bytes came`);
        await t.warned(/is not cached: its body is larger/, 'the size');
        const miss = await t.primed(t.page({ ...long, padding: 200_000 }));
        t.check((await t.kept(miss)).bytes.equals(miss.bytes), 'the bytes that were rendered', 'others came');
      },
    },
  }),
];
