import type { Counts, PageSummary, StatusSource } from '../contract/status.ts';
import { describeFailure } from '../util/errors.ts';
import { within } from '../util/time.ts';

/** A listing stops here, so that one look at a huge cache cannot stall the site. */
const MAX_LISTED = 20_000;
const LISTING_DEADLINE_MS = 10_000;

export interface ListedPage {
  host: string;
  /** With the parameters that count. */
  path: string;
  /** In seconds, as are `maxAge` and `swr`. */
  age: number;
  maxAge: number;
  swr: number;
  tags: string[];
  bytes: number;
}

export interface Listing {
  count: number;
  /** False if there are more pages than were counted. */
  isComplete: boolean;
  list: ListedPage[];
  /** The `offset` of the rest, if there is any. */
  next: number | null;
}

/** The status route's JSON. */
export interface Report extends Counts {
  version: 1;
  /** Null if the store cannot list its pages, or was not asked to. */
  pages: Listing | { error: string } | null;
}

export interface Paging {
  offset: number;
  limit: number;
}

function listed({ url, storedAt, ...rest }: PageSummary, now: number): ListedPage {
  const [, host = '', path = url] = /^[^/]*\/\/([^/]*)(.*)/s.exec(url) ?? [];
  return { host, path, age: Math.max(0, Math.floor((now - storedAt) / 1000)), ...rest };
}

async function list(pages: NonNullable<StatusSource['pages']>, { offset, limit }: Paging): Promise<Listing> {
  const now = Date.now();
  const found: PageSummary[] = [];
  for await (const page of pages()) {
    if (page.storedAt + (page.maxAge + page.swr) * 1000 > now) found.push(page);
    if (found.length > MAX_LISTED || Date.now() - now > LISTING_DEADLINE_MS) break;
  }
  const isComplete = found.splice(MAX_LISTED).length === 0;
  found.sort((a, b) => (a.url === b.url ? a.storedAt - b.storedAt : a.url < b.url ? -1 : 1));
  const end = offset + limit;
  const shown = found.slice(offset, end).map((page) => listed(page, now));
  return { count: found.length, isComplete, list: shown, next: end < found.length ? end : null };
}

/** The counts are most wanted in an outage, so a store that fails costs only the listing. */
export async function reportOf({ counts, pages }: StatusSource, paging: Paging | undefined): Promise<Report> {
  const report: Report = { version: 1, ...counts(), pages: null };
  if (!pages || !paging) return report;
  const listing = list(pages, paging).catch((failure) => ({ error: describeFailure(failure) }));
  return {
    ...report,
    pages: await within(LISTING_DEADLINE_MS, listing, () => ({ error: 'the store took too long' })),
  };
}
