import type { RequestHeaders, RequestLike } from '../policy/headers.ts';
import { PageKeys } from '../policy/keys.ts';
import { freshnessOf } from '../policy/lifetime.ts';
import { MAX_BODY_BYTES } from '../policy/limits.ts';
import { ANONYMOUS, Privacy } from '../policy/privacy.ts';
import { marksOf, type PurgeScope } from '../policy/purge.ts';
import type { Refusal } from '../policy/refusal.ts';
import { PageLog } from '../policy/warnings.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { purgeOrReject } from '../util/retry.ts';
import { Coalescer } from './coalescing.ts';
import type { FastPath } from './fast-path.ts';
import { HitForPass } from './hit-for-pass.ts';
import { type RuntimeOptions, type Settings, withDefaults } from './options.ts';
import { asRemote } from './remote-store.ts';
import { type Answer, answerFrom } from './replay.ts';
import type { CacheStore, Page } from './store.ts';
import { Variants } from './variants.ts';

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
  readonly variants: Variants;
  readonly keys: PageKeys;
  readonly maxBodyBytes: number;
  readonly log: PageLog;
  readonly coalescer: Coalescer = new Coalescer();
  readonly hitForPass: HitForPass = new HitForPass();
  /** When each stale page, by its id, may next be rendered. */
  readonly nextRefresh: Map<number, number> = new BoundedMap(1000);

  constructor(name: string, store: CacheStore, options: RuntimeOptions) {
    this.name = name;
    this.settings = withDefaults(options);
    this.store = store.peek ? store : asRemote(name, store, this.settings.storeTimeoutMs);
    this.privacy = new Privacy(options);
    this.variants = new Variants(this.store, this.privacy);
    this.keys = new PageKeys(name, options);
    this.maxBodyBytes = Math.min(store.maxBodyBytes ?? Infinity, MAX_BODY_BYTES);
    this.log = new PageLog(name);
  }

  /** For how much longer the page may be of use, if only to stand in for a failed render. */
  secondsLeftFor({ maxAge, swr, storedAt, staleIfError = this.settings.staleIfError }: Page): number {
    return maxAge + swr + staleIfError - Math.max(0, Date.now() - storedAt) / 1000;
  }

  /** A fresh hit, if the store is in this process and has one. The request must not be one that bypasses. */
  instantHit(lookup: Lookup, request: RequestLike): Answer | undefined {
    const page = this.variants.peek(lookup.key, request.headers);
    if (!page) return undefined;
    const now = Date.now();
    if (freshnessOf(page, now) !== 'fresh' || exclusionFrom(page, lookup, request.headers)) return undefined;
    return answerFrom(page, request, 'HIT', now);
  }

  /** `instantHit` for a caller that has not applied the rules for bypassing. */
  fastPath(lookup: Lookup): FastPath {
    return (request) => (lookup.privacy.bypassOf(request) ? undefined : this.instantHit(lookup, request));
  }

  async purge(scope: PurgeScope): Promise<void> {
    const marks = marksOf(scope);
    if (marks.length === 0) return;
    if (this.store.peek) await this.store.purge(marks);
    else await purgeOrReject(this.name, () => this.store.purge(marks));
    this.coalescer.abandon(marks);
  }
}
