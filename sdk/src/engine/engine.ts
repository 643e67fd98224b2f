import { createPageKey, type PageKey } from '../policy/keys.ts';
import { freshnessOf } from '../policy/lifetime.ts';
import { marksOf, type PurgeScope } from '../policy/purge.ts';
import { bypassOf, hasSession, type RequestLike } from '../policy/requests.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { createReporter, type Report } from '../util/log.ts';
import { purgeOrReject } from '../util/retry.ts';
import { withBreaker } from './circuit-breaker.ts';
import { Coalescer } from './coalescing.ts';
import type { FastPath } from './fast-path.ts';
import { HitForPass } from './hit-for-pass.ts';
import { type RuntimeOptions, type Settings, withDefaults } from './options.ts';
import { type Answer, answerFrom } from './replay.ts';
import type { CacheStore } from './store.ts';
import { Variants } from './variants.ts';

/** What the requests of one provider instance share. */
export class Engine {
  readonly name: string;
  readonly settings: Settings;
  readonly store: CacheStore;
  readonly variants: Variants;
  readonly keyOf: PageKey;
  readonly report: Report;
  readonly coalescer: Coalescer = new Coalescer();
  readonly hitForPass: HitForPass = new HitForPass();
  /** When each stale page, by its id, may next be rendered. */
  readonly nextRefresh: Map<number, number> = new BoundedMap(1000);

  constructor(name: string, store: CacheStore, options: RuntimeOptions) {
    this.name = name;
    this.settings = withDefaults(options);
    this.store = store.peek ? store : withBreaker(name, store, this.settings.storeTimeoutMs);
    this.variants = new Variants(this.store);
    this.keyOf = createPageKey(name, options.query, options.wholeQueryPaths);
    this.report = createReporter(name);
  }

  /** A fresh hit, if the store is in this process and has one. The request must not be one that bypasses. */
  instantHit(key: string, request: RequestLike, sessionCookie: string): Answer | undefined {
    const page = this.variants.peek(key, request.headers);
    if (!page) return undefined;
    const now = Date.now();
    if (freshnessOf(page, now) !== 'fresh') return undefined;
    if (page.guestOnly && hasSession(request.headers, sessionCookie)) return undefined;
    return answerFrom(page, request, 'HIT', now);
  }

  /** `instantHit` for a caller that has not applied the rules for bypassing. */
  fastPath(key: string, sessionCookie: string): FastPath {
    return (request) =>
      bypassOf(request, this.settings) ? undefined : this.instantHit(key, request, sessionCookie);
  }

  async purge(scope: PurgeScope): Promise<void> {
    const marks = marksOf(scope);
    if (marks.length === 0) return;
    if (this.store.peek) await this.store.purge(marks);
    else await purgeOrReject(this.name, () => this.store.purge(marks));
    this.coalescer.abandon(marks);
    this.variants.forget(marks);
  }
}
