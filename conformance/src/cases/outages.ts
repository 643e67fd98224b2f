import type { Link, LinkFault } from '../backends/link.ts';
import type { Page } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import { until } from '../time.ts';
import { type Case, type CaseDefinition, cases, PURGE_MS } from './case.ts';

/** A store is tried again at least every 5 s, and the rest is for a busy machine. */
const RECOVERY_MS = 9000;

/** Each has a site to itself, since it breaks that site's link or store. */
function outage(name: string, definition: CaseDefinition): Record<string, CaseDefinition> {
  return {
    [name]: { needs: ['runtime', 'link'], site: { apart: name, outage: true }, slow: true, ...definition },
  };
}

async function recovers(t: Scene, page: Page = t.page()): Promise<void> {
  t.setLink(undefined);
  async function isHit(): Promise<boolean> {
    const { render, request } = await t.visit(page);
    await t.settle();
    return render !== undefined && render !== request;
  }
  t.check(
    await until(RECOVERY_MS + 2 * t.site.lagMs, isHit, 400),
    'hits to come back',
    'they did not',
    'timeout',
  );
}

function whileBroken(name: string, fault: LinkFault, how: string): Record<string, CaseDefinition> {
  return outage(name, {
    expects: `While the backend ${how}, pages are served whole and a purge rejects within 5 s.`,
    why: 'An outage must cost hits, not pages, and a purge that failed must not look done.',
    async run(t) {
      await t.cached(t.taggedPage());
      t.setLink(fault);
      await t.soon(t.rendered(t.page()), 'the page to be served without the cache');
      const purge = t.command({ do: 'purge', input: { tags: t.tag('a') } });
      const { error } = await t.soon(purge, 'the purge to reject', PURGE_MS);
      t.check(error !== undefined, 'the purge to reject', 'it resolved');
    },
  });
}

const DAMAGES: Record<string, (stored: Uint8Array) => Uint8Array> = {
  'cut short': (stored) => stored.slice(0, -24),
  'changed in one byte': (stored) => stored.with(-24, stored.at(-24) === 65 ? 66 : 65),
  'replaced by another format': () => new TextEncoder().encode('{"version":99,"body":"<p>?</p>"}'),
};

export const outages: Case[] = cases('outages', 'strict', {
  ...whileBroken('refused', 'refused', 'cuts every connection'),
  ...whileBroken('stalled', 'stalled', 'never answers'),
  ...whileBroken('throttled', 429, 'answers 429'),
  ...whileBroken('failing', 500, 'answers 500'),
  ...outage('skipped', {
    expects: 'After a few failures in a row, visits no longer each try the backend.',
    why: 'Every page would wait out the deadline, and the backend would get no rest.',
    async run(t) {
      const link = t.site.connection.link as Link;
      t.setLink(500);
      for (let visit = 0; visit < 4; visit++) await t.rendered(t.page());
      const before = link.calls;
      await Promise.all(Array.from({ length: 12 }, () => t.rendered(t.page())));
      const calls = link.calls - before;
      t.check(calls <= 6, 'at most 6 calls for 12 more visits', `there were ${calls}`);
    },
  }),
  ...outage('coalesced', {
    expects: 'While the backend is down, visitors still share renders, but none that began before they came.',
    why: 'The site gets all its traffic just then, and cannot learn of a purge.',
    needs: ['runtime', 'link', 'crowds'],
    async run(t) {
      t.setLink(500);
      for (let visit = 0; visit < 4; visit++) await t.rendered(t.page());
      const page = t.page();
      const leader = await t.held(page);
      const waiters = await t.crowd(20, page);
      await t.wait(500);
      await t.release();
      const renders = new Set(
        (await Promise.all(waiters.map(({ answer }) => answer))).map(({ render }) => render),
      );
      t.check(!renders.has(leader.request), 'no waiter to get the earlier render', 'one did');
      t.check(renders.size <= 2, 'at most 2 more renders', `there were ${renders.size}`);
    },
  }),
  ...outage('recovery', {
    expects: 'When the backend is back, hits return within seconds, and purges hold.',
    why: 'A short outage must not need a restart.',
    async run(t) {
      const old = await t.cached(t.taggedPage());
      t.setLink('refused');
      for (let visit = 0; visit < 5; visit++) await t.rendered(t.page());
      await recovers(t);
      await t.kept(old);
      await t.purge({ tags: t.tag('a') });
      await t.gone(old);
    },
  }),
  ...outage('lost-reply', {
    expects: 'A page whose write lost its reply is delivered whole, and a later purge removes it.',
    why: 'The instance cannot know whether the page was stored.',
    async run(t) {
      const slow = await t.held(t.taggedPage());
      t.setLink('lost-reply');
      await t.release();
      const answer = await slow.answer;
      t.isRenderOf(answer, slow);
      await t.wait(200);
      await recovers(t);
      await t.purge({ tags: t.tag('a') });
      await t.gone(answer);
    },
  }),
  ...outage('logs', {
    expects: 'An outage is logged a few times at most, with no credential and no page content.',
    why: 'Clients quote whole commands in their errors, and logs are read by more people than the database.',
    async run(t) {
      const slow = await t.held(t.taggedPage());
      t.setLink(500);
      await t.release();
      await slow.answer;
      for (let visit = 0; visit < 15; visit++) await t.rendered(t.page());
      await t.warned(/\S/, 'the outage');
      const logs = t.site.instance('first').logs();
      const secrets = Object.entries(t.site.connection.env ?? {}).filter(([name]) =>
        /TOKEN|SECRET|KEY/.test(name),
      );
      const leak =
        secrets.find(([, value]) => logs.includes(value))?.[0] ?? /kit-head|[\w+/]{200}/.exec(logs)?.[0];
      t.check(!leak, 'no credential or content in the log', `it holds ${leak?.slice(0, 40)}`);
      const lines = logs.split('\n').filter((line) => /warn|error|fail/i.test(line)).length;
      t.check(lines <= 5, 'at most 5 warnings for 16 visits', `there were ${lines}`);
    },
  }),
  ...outage('corrupt-entries', {
    expects: 'An entry that is cut short, changed or of another format is a miss, and is replaced.',
    why: 'Other releases and other programs write to the same backend.',
    needs: ['corruption'],
    site: { apart: 'corrupt-entries', outage: true, instances: ['second'] },
    async run(t) {
      for (const [how, damage] of Object.entries(DAMAGES)) {
        const { page } = await t.cached(
          t.page({ body: 'binary', responseHeaders: { 'content-type': 'image/png' } }),
        );
        t.trace.add(`every entry is ${how}`);
        await t.site.connection.corruptEntries?.(damage);
        await t.settle();
        // The first instance may rightly have the page in its memory.
        await t.cached(page, { on: 'second' });
      }
    },
  }),
  ...outage('corrupt-marks', {
    expects:
      'A record of a purge that is half written still holds, and does not keep its pages out for ever.',
    why: 'A process can die in the middle of writing a file.',
    needs: ['link', 'mark-corruption'],
    site: { apart: 'corrupt-marks' },
    async run(t) {
      const old = await t.cached(t.taggedPage());
      await t.purge({ tags: t.tag('a') });
      t.trace.add('the purge marks are cut short');
      await t.site.connection.corruptMarks?.();
      await t.gone(old);
      await recovers(t, old.page);
    },
  }),
  ...outage('cut-off', {
    expects:
      'An instance that cannot reach the backend soon stops serving the pages that it holds in memory.',
    why: 'It would not hear of a purge on another instance.',
    async run(t) {
      const answer = await t.cached(t.taggedPage());
      await t.kept(answer);
      t.setLink('refused');
      await t.wait(1000 + t.site.lagMs);
      await t.gone(answer);
    },
  }),
  ...outage('evicted-marks', {
    expects: 'A purged page or render stays gone when the backend evicts what it knew of the purge.',
    why: 'A full database evicts keys at random.',
    needs: ['eviction'],
    async run(t) {
      const stored = await t.cached(t.taggedPage());
      const slow = await t.held(t.taggedPage());
      await t.purge({ tags: t.tag('a') });
      t.trace.add('the purge marks are evicted');
      await t.site.connection.evictMarks?.();
      await t.cached(t.taggedPage());
      await t.release();
      const rendered = await slow.answer;
      await t.settle();
      await t.gone(stored, rendered);
    },
  }),
});
