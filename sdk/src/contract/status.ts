/** How often one reason kept a response out of the cache. `input` names the cookie or header that caused it. */
export interface RefusalCount {
  reason: string;
  input?: string;
  count: number;
}

/** What one instance has counted since it started. */
export interface Counts {
  provider: string;
  /** An ISO date. */
  since: string;
  /** Null where a CDN answers the hits, and the site never hears of them. */
  hits: number | null;
  staleHits: number | null;
  /** Renders of pages that could be stored. */
  misses: number;
  refusals: RefusalCount[];
  storeErrors: number;
  purges: number;
  failedPurges: number;
}

/** What a store can tell of a page without reading its body. */
export interface PageSummary {
  /** As the page is keyed: without the parameters that do not count. */
  url: string;
  tags: string[];
  /** Epoch milliseconds. */
  storedAt: number;
  maxAge: number;
  swr: number;
  /** Of the body, unpacked. */
  bytes: number;
}

export interface StatusSource {
  counts(): Counts;
  /** Where the store can list its pages. */
  pages?(): AsyncIterable<PageSummary> | Iterable<PageSummary>;
}
