import type { Link } from '../backends/link.ts';
import type { Answer } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { Reply } from '../site/protocol.ts';
import { until } from '../time.ts';
import { type Case, cases, LONG, PURGE_MS } from './case.ts';
import { tagged } from './tags.ts';

const OWN_LIFETIME = { cache: [], responseHeaders: { 'cache-control': `public, s-maxage=${LONG}` } };

const tryToPurge = (t: Scene, moreMs = 0): Promise<Reply> =>
  t.soon(t.command({ do: 'purge', input: { tags: t.tag('a') } }), 'the purge to settle', PURGE_MS + moreMs);

async function tookEffect(t: Scene, answer: Answer): Promise<void> {
  await t.settle();
  await t.gone(answer);
}

export const cdn: Case[] = cases('cdn', 'strict', {
  'own-s-maxage': {
    expects: "A route's own Cache-Control: s-maxage caches it, and a purge of its path removes it.",
    why: 'Routes that were written for the platform must keep working.',
    needs: ['cdn'],
    async run(t) {
      const answer = await t.cached(t.page(OWN_LIFETIME));
      await t.purge({ path: answer.page.path });
      await t.gone(answer);
    },
  },
  'own-s-maxage-and-session': {
    expects: "A route's own s-maxage does not cache a page that read the session.",
    why: 'The CDN knows nothing of sessions.',
    needs: ['cdn'],
    async run(t) {
      const page = t.page({ ...OWN_LIFETIME, session: [['get', 'user']] });
      await t.neverStored(page, { headers: await t.signIn('ann') });
    },
  },
  'soft-purge': {
    expects: 'After a soft purge the CDN serves the old page while it is refreshed.',
    why: 'Nobody should wait because an editor has saved.',
    own: true,
    needs: ['cdn', 'cdn-soft-purge'],
    async run(t) {
      const old = await t.cached(t.page({ cache: { maxAge: LONG, swr: LONG, tags: [t.tag('a')] } }));
      await t.purge({ tags: t.tag('a'), soft: true });
      await t.kept(old);
      await t.replaced(old);
    },
  },
  'purge-fails': {
    expects:
      'A purge rejects within 5 s when the API cuts the connection, fails or hangs, and within its declared window when it throttles.',
    why: 'The caller must learn that the old page is still out there.',
    needs: ['cdn', 'link'],
    site: { apart: 'purge-fails' },
    slow: true,
    async run(t) {
      for (const fault of ['refused', 500, 429, 'stalled'] as const) {
        t.setLink(fault);
        const { error } = await tryToPurge(t, fault === 429 ? t.site.throttleWindowMs : 0);
        t.check(error !== undefined, 'the purge to reject', 'it resolved');
      }
    },
  },
  'purge-retries': {
    expects: 'A purge that meets a short spell of 429s is tried again, and holds.',
    why: 'Saving a few entries in a row is enough to be throttled.',
    needs: ['cdn', 'link'],
    site: { apart: 'purge-retries' },
    async run(t) {
      const answer = await t.cached(t.taggedPage());
      const link = t.site.connection.link as Link;
      const { calls } = link;
      t.setLink(429);
      const purge = tryToPurge(t);
      // The spell counts from the first call, which a busy machine could otherwise delay past its end.
      await until(PURGE_MS, () => link.calls > calls);
      await t.wait(300);
      t.setLink(undefined);
      const { error } = await purge;
      t.check(!error, 'the purge to succeed', `it rejected: ${error?.message}`);
      await tookEffect(t, answer);
    },
  },
  'burst-of-purges': {
    expects: 'Five purges in a second that share one tag all hold.',
    why: 'An editor who saves five posts sends five webhooks, each with the tag of the list.',
    needs: ['cdn', 'rate-limit'],
    site: { apart: 'burst-of-purges' },
    slow: true,
    async run(t) {
      const tags = ['1', '2', '3', '4', '5'].map((name) => t.tag(name));
      const answers = await Promise.all(tags.map((tag) => tagged(t, tag)));
      const purges: Promise<Reply>[] = [];
      for (const tag of tags) {
        purges.push(t.command({ do: 'purge', input: { tags: [t.tag('list'), tag] } }));
        await t.wait(200);
      }
      for (const { error } of await Promise.all(purges))
        t.check(!error, 'every purge to succeed', `one rejected: ${error?.message}`);
      await t.settle();
      await t.gone(...answers);
    },
  },
  'rate-limit': {
    expects: "Past the platform's rate limit, a purge either rejects or holds.",
    why: 'Some platforms say no inside a reply that looks like a yes.',
    needs: ['cdn', 'rate-limit'],
    site: { apart: 'rate-limit' },
    slow: true,
    async run(t) {
      const answer = await t.cached(t.taggedPage());
      t.trace.add('the rate limit is used up');
      t.site.connection.rateLimit?.exhaust();
      if ((await tryToPurge(t, t.site.throttleWindowMs)).error) await t.purge({ tags: t.tag('a') });
      await tookEffect(t, answer);
    },
  },
});
