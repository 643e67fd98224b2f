import { Counters } from '../policy/counters.ts';
import type { RequestHeaders, RequestLike } from '../policy/headers.ts';
import { PageKeys } from '../policy/keys.ts';
import { freshnessOf } from '../policy/lifetime.ts';
import { MAX_BODY_BYTES } from '../policy/limits.ts';
import { ANONYMOUS, Privacy } from '../policy/privacy.ts';
import { marksOf, type PurgeScope } from '../policy/purge.ts';
import type { Refusal } from '../policy/refusal.ts';
import { PageLog } from '../policy/warnings.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { Coalescer } from './coalescing.ts';
import type { FastPath } from './fast-path.ts';
import { HitForPass } from './hit-for-pass.ts';
import { type LocalTier, waitOutLeases } from './local-tier.ts';
import { type RuntimeOptions, type Settings, withDefaults } from './options.ts';
import { asRemote } from './remote-store.ts';
import { type Answer, answerFrom } from './replay.ts';
import type { CacheStore, Entry, Page } from './store.ts';
import { type Found, Variants } from './variants.ts';

/** Which page a request is for, and under which rules. */
export interface Lookup {
  key: string;
  pathname: string;
  privacy: Privacy;
}

/** Why this request may not be served the page, if so. */
export function exclusionFrom(
  page: Page,
  { pathname, privacy }: Lookup,
  headers: RequestHeaders,
): Refusal | undefined {
  const exclusion = privacy.exclusionFrom(page.audience ?? ANONYMOUS, headers);
  return exclusion && !privacy.isPublic(pathname) ? exclusion : undefined;
}

/** What the requests of one provider instance share. */
export class Engine {
  readonly name: string;
  readonly settings: Settings;
  readonly privacy: Privacy;
  readonly store: CacheStore;
  readonly tier: LocalTier | undefined;
  readonly variants: Variants;
  readonly keys: PageKeys;
  readonly maxBodyBytes: number;
  readonly log: PageLog;
  readonly counters: Counters;
  readonly coalescer: Coalescer = new Coalescer();
  readonly hitForPass: HitForPass = new HitForPass();
  /** When each stale page, by its id, may next be rendered. */
  readonly nextRefresh: Map<number, number> = new BoundedMap(1000);
  /** The keys whose last lookup found a fresh page. Only for these is it worth the fast path's while to ask a store. */
  readonly freshInStore: Map<string, true> = new BoundedMap(10_000);
  readonly #inMemory: { peek(key: string): Entry | undefined } | undefined;

  constructor(name: string, store: CacheStore, options: RuntimeOptions) {
    this.name = name;
    this.settings = withDefaults(options);
    const remote = store.peek ? undefined : asRemote(name, store, this.settings);
    this.store = remote?.store ?? store;
    this.tier = remote?.tier;
    this.#inMemory = this.tier ?? (store.peek && { peek: store.peek.bind(store) });
    this.privacy = new Privacy(options);
    this.variants = new Variants(this.store, this.privacy);
    this.keys = new PageKeys(name, options);
    this.maxBodyBytes = Math.min(store.maxBodyBytes ?? Infinity, MAX_BODY_BYTES);
    this.log = new PageLog(name);
    this.counters = new Counters(name);
  }

  /** For how much longer the page may be of use, if only to stand in for a failed render. */
  secondsLeftFor({ maxAge, swr, storedAt, staleIfError = this.settings.staleIfError }: Page): number {
    return maxAge + swr + staleIfError - Math.max(0, Date.now() - storedAt) / 1000;
  }

  /** A fresh page, if this process has one. */
  freshPage(key: string, headers: RequestHeaders, now: number): Page | undefined {
    const page = this.#inMemory && this.variants.peek(this.#inMemory, key, headers);
    return page && freshnessOf(page, now) === 'fresh' ? page : undefined;
  }

  /** Every answer from a stored page is made here. */
  answer(page: Page, request: RequestLike, label: 'HIT' | 'STALE', now: number): Answer {
    if (label === 'HIT') this.counters.hits++;
    else this.counters.staleHits++;
    return answerFrom(page, request, label, now);
  }

  /** A hit that needs no waiting. The request must not be one that bypasses. */
  instantHit(lookup: Lookup, request: RequestLike): Answer | undefined {
    const now = Date.now();
    const page = this.freshPage(lookup.key, request.headers, now);
    return page && !exclusionFrom(page, lookup, request.headers)
      ? this.answer(page, request, 'HIT', now)
      : undefined;
  }

  /** For a caller that has not applied the rules for bypassing. */
  fastPath(lookup: Lookup): FastPath {
    return (request) => {
      if (lookup.privacy.bypassOf(request)) return undefined;
      const hit = this.instantHit(lookup, request);
      return hit ?? (this.freshInStore.has(lookup.key) ? this.#hitFromStore(lookup, request) : undefined);
    };
  }

  /** If this finds nothing, the request takes the usual way, which asks again and reports any failure. */
  async #hitFromStore(lookup: Lookup, request: RequestLike): Promise<Answer | undefined> {
    const { key } = lookup;
    await this.tier?.renewFor(key);
    const page =
      this.freshPage(key, request.headers, Date.now()) ??
      (await this.find(key, request.headers).catch(() => undefined))?.page;
    const now = Date.now();
    if (page && freshnessOf(page, now) === 'fresh' && !exclusionFrom(page, lookup, request.headers)) {
      return this.answer(page, request, 'HIT', now);
    }
    this.freshInStore.delete(key);
    return undefined;
  }

  find(key: string, headers: RequestHeaders): Promise<Found> {
    return this.variants.find(key, headers, this.tier?.has(key) === false);
  }

  async purge(scope: PurgeScope): Promise<void> {
    const marks = marksOf(scope);
    await this.store.purge(marks);
    this.coalescer.abandon(marks);
    if (this.tier) await waitOutLeases();
  }
}
