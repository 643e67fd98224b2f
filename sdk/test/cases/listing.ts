// What the list of pages shows of each.
import type { PageSummary } from '@routecache/sdk';
import { type Case, LONG, ownCases } from '../../../conformance/dist/cases/case.js';
import { reading, saying } from '../../../conformance/dist/cases/scripts.js';
import { entryOf, listed } from '../../../conformance/dist/cases/status-listing.js';
import type { VisitOptions } from '../../../conformance/dist/run/answer.js';

const LONGEST = 2 ** 31 - 1;

const own = (control: string): VisitOptions => ({ cache: [], ...saying('cdn-cache-control', control) });

const ENTRIES: [VisitOptions, Partial<PageSummary>][] = [
  [{}, { status: undefined, location: undefined, variant: undefined, swr: 0, tags: [] }],
  [
    { status: 302, ...saying('location', '/b') },
    { status: 302, location: '/b' },
  ],
  [{ cache: { maxAge: 90.9, swr: 7.9 } }, { maxAge: 90, swr: 7 }],
  [{ cache: { maxAge: 1e12, swr: 1e12 } }, { maxAge: LONGEST, swr: LONGEST }],
  [{ cache: { maxAge: LONG, tags: ['b'] }, ...saying('cache-tag', 'a, ,b') }, { tags: ['a', 'b'] }],
  [own('max-age=90.25 , stale-while-revalidate="7"'), { maxAge: 90, swr: 7 }],
  [own('stale-while-revalidate=90'), { maxAge: 0, swr: 90 }],
  [own('max-age=90, stale-while-revalidate=7, must-revalidate'), { maxAge: 90, swr: 0 }],
  [saying('cdn-cache-control', 'max-age=90'), { maxAge: LONG }],
  [{ value: { key: 'menu', maxAge: 2 * LONG, tags: 'menu' } }, { maxAge: LONG, tags: ['menu'] }],
];

export const listing: Case[] = ownCases('status', {
  'listed-details': {
    expects:
      'A listed page has the status, target, lifetime and tags that it was stored with, and no value is listed.',
    why: "It is how an owner checks what a route has asked for. A value's key may name a visitor.",
    needs: ['listing'],
    // It stores a redirect, which another case's purge would remove.
    site: { apart: 'listed-details', unpurged: true },
    async run(t) {
      const answers = await Promise.all(ENTRIES.map(([options]) => t.primed(t.page(), options)));
      const varied = await t.primed(t.page(), reading('x-language', 'fr'));
      const pages = await listed(t);
      t.equal(pages.length, ENTRIES.length + 1, 'the number of listed pages');
      for (const [index, { page }] of answers.entries()) {
        for (const [field, expected] of Object.entries(ENTRIES[index]?.[1] ?? {}))
          t.equal(
            entryOf(pages, page)?.[field as keyof PageSummary],
            expected,
            `the ${field} of ${page.path}`,
          );
      }
      t.matches(entryOf(pages, varied.page)?.variant, /\w/, 'the variant');
    },
  },
});
