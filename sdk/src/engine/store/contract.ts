import type { PageSummary } from '../../contract/status.ts';
import { ROUTE_RAN } from '../../exchange/exchange.ts';
import type { Origin } from '../../exchange/values.ts';
import type { StoredResponse } from '../../policy/answer.ts';
import type { Lifetime } from '../../policy/lifetime.ts';
import { tagsAmong } from '../../policy/purge.ts';
import type { Audience } from '../../policy/sharing.ts';
import { describeVariant } from '../../policy/variants.ts';

/** What pages and values have in common. */
export interface Copy extends Lifetime, Pick<StoredResponse, 'body' | 'gzip'> {
  /** Tells this copy from the earlier and later ones under its key. */
  id: number;
  /** Epoch milliseconds. It decides freshness only, never the order of purges. */
  storedAt: number;
}

/** What `cached()` keeps. Its body is the value's devalue text. */
export interface StoredValue extends Copy {
  kind: 'value';
  /** Never stored: what a `load` threw is only handed to those who waited for it. */
  failure?: { error: unknown };
  tags: string[];
  /** All that its request had read when its `load` ended, and a hash of what it had for those. */
  inputs: string[];
  fingerprint: string;
  /** What the `load` read itself. */
  loadReads: string[];
  isUnclean: boolean;
  /** From before its `load` began, or before that of the oldest value in it. */
  origin?: Origin;
  /** The paths and tags of the pages that have used it. It is stored under these marks too. */
  pageMarks: string[];
}

export interface Page extends Copy, StoredResponse {
  kind: 'page';
  /** Who may be served the page. */
  audience: Audience;
  /** What picks it among its URL's pages, if anything does. */
  vary?: string[];
  /** The way that its request took through the site's routes, unless that led straight to one. */
  trail?: string[];
  /** Where the provider has a `cdn`. */
  forCdn?: { tags: string[]; neededTags: number };
}

/** The paths that a page's request was rewritten to. */
export const rewritesOf = ({ trail = [] }: Page): string[] => trail.filter((step) => step !== ROUTE_RAN);

export const newCopyId = (): number => (Math.random() * 2 ** 31) | 0;

/** Stands at a URL's key when its pages differ by request headers or cookies. */
export interface VariantIndex {
  kind: 'variants';
  vary: string[];
  /** When each stored variant expires, by what its key adds to the URL's. */
  expiries: Record<string, number>;
  /** The marks that all the variants share: a purge of one of them leaves nothing to index. */
  marks: string[];
}

export type Entry = (Page | StoredValue | VariantIndex) & {
  /** In a shared store with a local tier: the entry's marks, as that store's purge log names them. */
  storedUnder?: string[];
  /** In a store outside the process: its marks as the engine names them. */
  marks?: string[];
};

/** A point in a store's own order of purges. The engine only hands it back. */
export type Stamp = string | number;

export interface StoreRead<Value> {
  /** Left out when there is none, when it was purged, or when that cannot be told. */
  value?: Value;
  /** Taken no later than the answer, so a render that starts now is newer than every purge up to it. */
  stamp: Stamp;
  /** If a soft purge has reached the value since it was written: how long ago, by the store's own clock. */
  softPurgedMsAgo?: number;
}

export interface WriteTerms {
  /** The page's tags and its path, as opaque strings. Purging any of them removes the value. */
  marks: string[];
  /** From the read that came before the render. */
  stamp: Stamp;
  /** Whole seconds, at least 1, after which the value is of no use. */
  ttl: number;
}

export interface LocalTierSupport {
  /**
   * The marks that were purged since `stamp`, or none at all if that cannot be told, and the stamp to ask with next.
   * Without it, each page is read again four times a second.
   */
  purgedSince?(stamp: Stamp): Promise<{ marks?: string[]; stamp: Stamp }>;
}

/** All that a runtime provider has to supply. A method that cannot do its job throws. */
export interface CacheStore<Value = Entry> {
  read(key: string): Promise<StoreRead<Value>>;
  /**
   * Resolves false if one of the marks may have been purged since `stamp`; no read returns the value then.
   * On true, the engine also hands the page to the visitors who waited for it.
   */
  write(key: string, value: Value, terms: WriteTerms): Promise<boolean>;
  delete(key: string): Promise<void>;
  /** It may resolve with how many pages it reached, for the status page. */
  purge(marks: string[]): Promise<unknown>;
  /**
   * As `purge`, also for writes and local tiers, but reads still return the values, with `softPurgedMsAgo`, and `peek`
   * does not. It never brings back what `purge` has removed. Without it, a soft purge is a hard one.
   */
  softPurge?(marks: string[]): Promise<unknown>;
  /** Where the backend has an atomic claim: true for one caller, on any instance, every `ttlMs`. */
  claim?(key: string, ttlMs: number): Promise<boolean>;
  /**
   * Gives a claim up early. With it, instances also share the render of a page that none has stored. A store that has
   * it must, when it writes a key, release the claim on that key: at once if it refuses the write, and otherwise after
   * a moment, for the sake of those who missed the page just before.
   */
  release?(key: string): Promise<void>;
  /** Lets each instance keep busy pages in memory. Every purge then takes a quarter of a second longer. */
  localTier?: LocalTierSupport;
  /** Where the store is in this process: `read` without the wait. Such a store runs without deadlines. */
  peek?(key: string): Value | undefined;
  /** For the status route: the pages that have not been purged, in any order. */
  list?(): AsyncIterable<PageSummary> | Iterable<PageSummary>;
  /** For the warning that pages are evicted too soon: the cause and its remedy, if that is not `maxBytes`. */
  whyFull?(): string | undefined;
  /** Where the backend takes less than 10 MB. */
  maxBodyBytes?: number;
}

export function summaryOf(key: string, page: Page, marks: string[]): PageSummary {
  const { storedAt, maxAge, swr, body, status, headers } = page;
  const [pageKey = key] = key.split(' ', 1);
  // A page's `locals` may name its visitor.
  const [url = key] = pageKey.split('#', 1);
  const summary: PageSummary = { url, tags: tagsAmong(marks), storedAt, maxAge, swr, bytes: body.length };
  if (status !== 200) summary.status = status;
  if (headers.location) summary.location = headers.location;
  const variant = [
    url !== pageKey && 'locals: hidden',
    pageKey !== key && describeVariant(key.slice(pageKey.length)),
  ];
  if (url !== key) summary.variant = variant.filter(Boolean).join('; ');
  return summary;
}
