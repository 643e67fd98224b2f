// A backend that is full, that turns the site away, or that fails just when a claim is to be released.
import { randomUUID } from 'node:crypto';
import type { Link } from '../backends/link.ts';
import type { Page } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { Status } from '../site/protocol.ts';
import { until } from '../time.ts';
import { type Case, ownCases } from './case.ts';
import { countStored, images } from './limits-pressure.ts';

/** The first instance has already stored a page, and rightly remembers for a while that its backend had no limit. */
async function fillFromSecond(t: Scene, pages: Page[]): Promise<void> {
  for (const page of pages) await t.visit(page, { on: 'second' });
  await t.settle();
  const { value } = await t.command<Status | undefined>({ do: 'status' }, 'second');
  t.equal(value?.counts.storeErrors, 0, 'the count of store errors');
}

export const backendTroubles: Case[] = [
  ...ownCases('limits', {
    'small-backend': {
      expects: "Pages take at most half of a backend's memory, and give room back when sessions need it.",
      why: 'A crawler would fill the database, and nobody could sign in.',
      needs: ['small-backend', 'sessions', 'store-part'],
      site: { instances: ['second'], apart: 'small-backend' },
      slow: true,
      async run(t) {
        await t.site.connection.moveToSmallBackend?.(8 * 1024 * 1024);
        const pages = images(t, 140);
        await fillFromSecond(t, [...pages, ...pages.slice(0, 32)]);
        const count = await countStored(t, pages);
        t.check(count >= 50 && count <= 110, '50 to 110 pages to fit into 4 MB', `${count} did`);
        const isLogged = (): boolean => /keeps dropping.*`maxmemory`/.test(t.site.instance('second').logs());
        await t.eventually(isLogged, 'a warning about `maxmemory`');

        const signIn = () => t.driver(['setItem', randomUUID(), '.'.repeat(100_000)]);
        for (let sessions = 0; sessions < 32; sessions++) await signIn();
        const later = images(t, 60);
        await fillFromSecond(t, later);
        await signIn();
        const left = await countStored(t, [...pages, ...later]);
        t.check(left >= 12, 'at least 12 pages to fit beside the sessions', `${left} did`);
      },
    },
  }),
  ...ownCases('outages', {
    'bad-credentials': {
      expects:
        'With a credential that is missing, malformed or wrong, a purge rejects with an error that says which.',
      why: 'It is the first thing that goes wrong on a new site.',
      needs: ['credentials'],
      slow: true,
      async run(t) {
        const tries = t.site.connection.badCredentials?.map(async ([options, message]) => {
          const { error } = await t.command({ do: 'construct', options, purge: { tags: t.tag('a') } });
          t.matches(error?.message, message, `the error with ${JSON.stringify(options)}`);
        });
        await Promise.all(tries ?? []);
      },
    },
    'claim-is-released-later': {
      expects:
        'A claim that could not be released is released once the backend is back. The log says what the outage costs.',
      why: "Every instance's visitors would wait for a render that has long ended.",
      needs: ['shared-store', 'atomic-claim', 'link', 'store-part'],
      site: { options: { renderTimeoutMs: 60_000 }, instances: ['second'] },
      slow: true,
      async run(t) {
        const link = t.site.connection.link as Link;
        for (const on of ['second', 'first'] as const) {
          const page = t.page();
          const failing = await t.held(page, { status: 500 });
          const { calls } = link;
          t.setLink(500);
          await t.release(failing);
          await failing.answer;
          await until(2000, () => link.calls > calls);
          await t.wait(50);
          if (on === 'first') await t.rendered(t.page());
          t.setLink(undefined);
          await t.soon(t.rendered(page, { on }), 'the next visitor to render the page', 8000);
          await t.settle();
        }
        await t.warned(
          /served without the cache, as its store failed: \S.*\(ROUTECACHE_BACKEND_FAILED\)/,
          'the outage',
        );
      },
    },
  }),
];
