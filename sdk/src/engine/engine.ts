import { Monitor } from '../outcome/monitor.ts';
import { PageKeys } from '../policy/keys.ts';
import { ageOf } from '../policy/lifetime.ts';
import { Policy } from '../policy/policy.ts';
import { ANY_PURGE, marksOf, type PurgeScope } from '../policy/purge.ts';
import type { Refusal } from '../policy/refusal.ts';
import { BackOff } from '../util/back-off.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { Semaphore } from '../util/semaphore.ts';
import type { CdnTier } from './cdn-tier.ts';
import { Checks } from './checks.ts';
import { HitForPass } from './hit-for-pass.ts';
import { LINGER_MS } from './http/recording.ts';
import { IdleUrls } from './idle-urls.ts';
import { type RuntimeOptions, type Settings, withDefaults } from './options.ts';
import { SharedRenders } from './shared-render.ts';
import type { CacheStore, Copy } from './store/contract.ts';
import { DropWatch } from './store/drop-watch.ts';
import { type LocalTier, waitOutLeases } from './store/local-tier.ts';
import { asRemote } from './store/remote-store.ts';
import { Variants } from './store/variants.ts';

/** Spaces out the renders that would replace a page. One that works gives the page a new id, so it is not held back. */
class RefreshPauses {
  readonly #pages = new BoundedMap<number, { until: number; hasFailed: boolean }>(1000);
  readonly #pauseMs: number;

  constructor(pauseMs: number) {
    this.#pauseMs = pauseMs;
  }

  start({ id }: Copy, { hasFailed }: { hasFailed: boolean }): void {
    this.#pages.set(id, { until: performance.now() + this.#pauseMs, hasFailed });
  }

  isPausing({ id }: Copy): boolean {
    return performance.now() < (this.#pages.get(id)?.until ?? 0);
  }

  hasFailed(copy: Copy): boolean {
    return this.isPausing(copy) && this.#pages.get(copy.id)?.hasFailed === true;
  }
}

/** What the requests of one provider instance share. */
export class Engine {
  readonly settings: Settings;
  readonly policy: Policy;
  readonly store: CacheStore;
  readonly tier: LocalTier | undefined;
  readonly renders: SharedRenders;
  /** It is there before the first request is served. */
  cdn: CdnTier | undefined;
  readonly variants: Variants;
  readonly monitor: Monitor;
  readonly backOff: RefreshPauses;
  /** By variant key: the pages whose second, clean render could not be stored. */
  readonly cleanRenders: BackOff<Refusal>;
  readonly checks: Checks;
  /** By the id of the page that is to be replaced. */
  readonly refreshes: Semaphore<number>;
  readonly drops: DropWatch = new DropWatch((key, terms) => this.variants.probeWrite(key, terms));
  readonly hitForPass: HitForPass = new HitForPass();
  readonly idleUrls: IdleUrls = new IdleUrls();
  /** The variants whose last lookup in the store found a fresh page. Only for these does the fast path ask it. */
  readonly freshInStore: Map<string, true> = new BoundedMap(10_000);

  /** By a value's name: the inputs that its loads have read. */
  readonly loadReads: Map<string, string[]> = new BoundedMap(10_000);
  /** The values whose last load could not be stored, so that their callers do not queue. */
  readonly unstoredValues: Map<string, true> = new BoundedMap(1000);

  constructor(name: string, store: CacheStore, options: RuntimeOptions) {
    this.settings = withDefaults(options);
    this.policy = new Policy(options, new PageKeys(name, options), store.maxBodyBytes);
    const remote = store.peek ? undefined : asRemote(name, store, this.settings);
    this.store = remote?.store ?? store;
    this.tier = remote?.tier;
    this.renders = new SharedRenders(this.store, this.settings.renderTimeoutMs);
    this.variants = new Variants(this.store, this.tier, this.policy);
    this.monitor = new Monitor(name, options);
    this.refreshes = new Semaphore(this.settings.maxRefreshes, 2 * LINGER_MS);
    this.backOff = new RefreshPauses(this.settings.renderTimeoutMs);
    this.cleanRenders = new BackOff(this.settings.renderTimeoutMs);
    this.checks = new Checks(this.settings.recheckMs);
  }

  /** Resolves with how many pages it reached, where the store can tell. */
  async purge(scope: PurgeScope): Promise<number | undefined> {
    const { store } = this;
    const marks = marksOf(scope);
    const [reached] = await Promise.all(
      scope.soft && store.softPurge
        ? [store.softPurge(marks), store.purge([ANY_PURGE])]
        : [store.purge([...marks, ANY_PURGE])],
    );
    this.renders.abandon(marks);
    this.drops.purged([...marks, ANY_PURGE]);
    // Other instances may have a local tier, whether or not this one does.
    if (store.localTier) await waitOutLeases();
    return typeof reached === 'number' ? reached : undefined;
  }

  /** The `ttl` to store a page with. */
  ttlOf(copy: Copy): number {
    return Math.max(1, Math.ceil(this.secondsLeftFor(copy)));
  }

  /** For how much longer the page may be of use, if only to stand in for a failed render. */
  secondsLeftFor(copy: Copy): number {
    const { maxAge, swr, staleIfError = this.settings.staleIfError } = copy;
    return maxAge + swr + staleIfError - ageOf(copy, Date.now());
  }
}
