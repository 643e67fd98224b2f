// Callers who need the same value at the same time share one render of it. This file knows nothing of HTTP.
//
// A waiter may take a value straight from a render only if no purge came between the render's start and the waiter's
// arrival. The store's yes to the write proves that for all who arrived before the write was sent. Without that yes, as
// while the store is down, the value is only for those who arrived before the render began. Each group numbers its
// arrivals and renders, which gives that order without a clock.
import { BoundedMap } from '../util/bounded-map.ts';
import { sleep, within } from '../util/time.ts';
import { type Claim, Claims } from './claims.ts';
import type { CacheStore } from './store/contract.ts';

/**
 * How often a caller waits for someone else's render before it renders itself. One wait is not enough: that render may
 * turn out to be another variant, or be purged.
 */
const MAX_WAITS = 2;

/** Between looks for the value that another instance is rendering. */
const FIRST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 200;

/** A lookup that found nothing to answer with. `variantKey` is the store's key for the caller's variant. */
type Missing = { kind: 'miss' | 'expired' | 'store-down'; variantKey: string };

export const isMissing = <Found extends { kind: string }>(found: Found): found is Found & Missing =>
  found.kind === 'miss' || found.kind === 'expired' || found.kind === 'store-down';

export interface Participant<Found> {
  /** Callers with one key may share a render. */
  key: string;
  /** Set once it has waited for another's render, here or on another instance. */
  hasWaited?: boolean;
  /** Asks the store. It never rejects. */
  lookup(): Found | Promise<Found>;
  /** The key of this caller's variant, if the value varies by `vary`. */
  variantKey(vary: string[]): string;
  /** Whether another's render may be of use to this caller. */
  mayWaitFor(): boolean;
  /**
   * Whether it waits once more, for whoever takes over from a render that has missed its deadline. That spares a slow
   * backend a crowd, but a caller who may need a render of their own would only be held up twice.
   */
  isPatient?(): boolean;
  /** The marks that are known so far of what this caller renders. */
  marks(): string[];
  /** Keeps the instance alive until `work` is done. False where the platform has no way to, or no need. */
  inBackground(work: Promise<void>): boolean;
  storeFailed(error: unknown): void;
}

/** What a render came to, as far as others may have it. */
export interface Result<Value, Waiter> {
  value: Value;
  vary: string[];
  /** Left out if it is the leader's. A clean render may read an input in which it differs from its leader. */
  variantKey?: string;
  isFor(waiter: Waiter): boolean;
  /** Stores the value, which releases the claim. It resolves false if a purge has overtaken the render. */
  write?(): Promise<boolean>;
  /** A failure is handed on only if the render before it failed too. */
  isFailure?: boolean;
}

/** The caller's turn to render. It must call `finish` once. */
export interface Lead<Value, Waiter, Found> {
  kind: 'lead';
  /** The last lookup before the render. */
  found: Found;
  /** What the group's latest result varies by, for when the store is slow to show it. */
  knownVary(): string[];
  /** Publishes the result, if there is one, wakes the waiters and releases the claim. It never rejects. */
  finish(result?: Result<Value, Waiter>): Promise<void>;
}

interface PendingRender<Waiter> {
  leader: Waiter;
  /** By `performance.now()`. */
  startedAt: number;
  /** Resolves when waiting is of no more use. */
  ended: Promise<void>;
  end(): void;
}

/** The callers of one key that are under way on this instance. */
class Group<Value, Waiter> {
  /** All three by variant key. */
  readonly renders = new Map<string, PendingRender<Waiter>>();
  readonly results = new BoundedMap<string, Result<Value, Waiter> & { began: number; lastArrival: number }>(
    100,
  );
  readonly failing = new Set<string>();
  vary: string[] = [];
  clock = 0;
  size = 0;
}

/** Pages and values share one of these, so that a purge ends the waits for both. No page has a value's key. */
export class SharedRenders {
  // Bounded, because a platform that cancels a request runs none of its clean-up.
  readonly #groups = new BoundedMap<string, Group<unknown, Participant<unknown>>>(10_000);
  readonly #claims: Claims;
  readonly #sharesAcrossInstances: boolean;
  readonly #timeoutMs: number;

  constructor(store: Pick<CacheStore, 'claim' | 'release'>, timeoutMs: number) {
    this.#claims = new Claims(store, timeoutMs);
    this.#sharesAcrossInstances = Boolean(store.claim && store.release);
    this.#timeoutMs = timeoutMs;
  }

  /** Resolves with what the store has, with another caller's value, or with the lead. `lookup` has only just begun. */
  async join<Value, Found extends { kind: string }, Waiter extends Participant<Found>>(
    caller: Waiter,
    lookup: Promise<Found>,
  ): Promise<
    Exclude<Found, Missing> | { kind: 'shared'; value: Value } | Lead<Value, Waiter, Extract<Found, Missing>>
  > {
    const group = this.#enter<Value, Waiter>(caller.key);
    const arrival = ++group.clock;
    const latest = () => group.results.get(caller.variantKey(group.vary));
    const shared = () => {
      const result = latest();
      const isOurs = result && arrival <= result.lastArrival && result.isFor(caller);
      return isOurs ? ({ kind: 'shared', value: result.value } as const) : undefined;
    };
    try {
      let [known, found] = [latest(), (await lookup) as Found];
      // A timer may fire a moment early, so the clock does not tell which render has missed its deadline.
      let overdue: PendingRender<Waiter> | undefined;
      for (let waits = 0; isMissing(found); ) {
        const variant = found.variantKey === caller.key ? caller.variantKey(group.vary) : found.variantKey;
        const pending = group.renders.get(variant);
        // Those who have waited for a failure stay in line, or they would all render at once.
        const isInLine = waits > 0 && group.failing.has(variant);
        if (latest() !== known && (shared() || waits < MAX_WAITS)) {
          // A render ended during the lookup. If this caller came too late for it, the store has it by now.
          waits++;
        } else if (
          pending &&
          pending !== overdue &&
          waits < MAX_WAITS &&
          this.#timeLeft(pending) > 0 &&
          (isInLine || caller.mayWaitFor())
        ) {
          const hasEnded = await this.#waitFor(pending);
          waits += hasEnded || caller.isPatient?.() !== false ? 1 : MAX_WAITS;
          overdue = hasEnded ? undefined : pending;
        } else if (overdue && waits >= MAX_WAITS) {
          return this.#register(caller, variant).begin(found) as never;
        } else {
          return (await this.#lead(caller, found, variant)) as never;
        }
        caller.hasWaited = true;
        const value = shared();
        if (value) return value;
        known = latest();
        // A store that has just failed is not waited for a second time.
        if (found.kind !== 'store-down') found = await caller.lookup();
      }
      return found as Exclude<Found, Missing>;
    } finally {
      this.#leave(caller.key, group);
    }
  }

  /**
   * The lead of a render that nobody waits for yet, unless another instance has `claimKey`. That claim is left to run
   * out, so that it also spaces out the attempts at a render that fails.
   */
  async leadUnlessClaimed<Value, Waiter extends Participant<unknown>, Stale extends { variantKey: string }>(
    caller: Waiter,
    found: Stale,
    claimKey: string,
  ): Promise<Lead<Value, Waiter, Stale> | undefined> {
    const render = this.#register<Value, Waiter>(caller, found.variantKey);
    if (await this.#claims.take(claimKey, (error) => caller.storeFailed(error))) return render.begin(found);
    render.cancel();
    return undefined;
  }

  /** Stops callers waiting for renders that the store is now certain to refuse. */
  abandon(purged: string[]): void {
    if (this.#groups.size === 0) return;
    const marks = new Set(purged);
    for (const group of this.#groups.values()) {
      for (const { leader, end } of group.renders.values())
        if (leader.marks().some((mark) => marks.has(mark))) end();
    }
  }

  /** At a render's deadline one waiter takes over, and the others then wait for that one. */
  #timeLeft({ startedAt }: PendingRender<unknown>): number {
    return startedAt + this.#timeoutMs - performance.now();
  }

  /** False at the render's deadline. workerd rejects the wait if the request that owns the render is cancelled. */
  #waitFor(pending: PendingRender<unknown>): Promise<boolean> {
    const hasEnded = pending.ended.then(() => true);
    return within(this.#timeLeft(pending), hasEnded, () => false).catch(() => true);
  }

  /** While another instance has the claim, one caller watches the store for its value, and the others wait for that one. */
  async #lead<Found extends { kind: string }>(
    caller: Participant<Found>,
    missed: Found & Missing,
    variant: string,
  ): Promise<Found | Lead<unknown, Participant<Found>, Found>> {
    const render = this.#register(caller, variant);
    if (!this.#sharesAcrossInstances || !caller.mayWaitFor()) return render.begin(missed);
    const deadline = performance.now() + this.#timeoutMs;
    let found: Found = missed;
    for (let pauseMs = FIRST_PAUSE_MS; isMissing(found); pauseMs *= 1.5) {
      if (found.kind === 'store-down') return render.begin(found);
      const claim = await this.#claims.take(found.variantKey, (error) => caller.storeFailed(error));
      if (claim || performance.now() >= deadline) return render.begin(found, claim);
      await sleep(Math.min(pauseMs, LONGEST_PAUSE_MS, deadline - performance.now()));
      caller.hasWaited = true;
      found = await caller.lookup();
    }
    render.cancel();
    return found;
  }

  /** Makes the caller the one whom others wait for. It must then `begin` or `cancel`. */
  #register<Value, Waiter extends Participant<unknown>>(leader: Waiter, variant: string) {
    const group = this.#enter<Value, Waiter>(leader.key);
    const [ended, done] = [Promise.withResolvers<void>(), Promise.withResolvers<void>()];
    let claim: Claim | undefined;
    let released: Promise<void> | undefined;
    const end = (): void => {
      if (group.renders.get(variant) === pending) group.renders.delete(variant);
      // Other instances should not wait either.
      if (claim) released = this.#claims.release(claim);
      claim = undefined;
      ended.resolve();
    };
    const close = (): void => {
      end();
      this.#leave(leader.key, group);
      done.resolve(released);
    };
    // Those who now wait for this render are just as well served by the slow one that it takes over from.
    void group.renders.get(variant)?.ended.then(() => group.results.has(variant) && end());
    const pending = { leader, startedAt: performance.now(), ended: ended.promise, end };
    group.renders.set(variant, pending);
    leader.inBackground(done.promise);

    const begin = <Last>(found: Last, taken?: Claim): Lead<Value, Waiter, Last> => {
      claim = taken;
      const began = ++group.clock;
      async function finish(result?: Result<Value, Waiter>): Promise<void> {
        const isWritten = result && (await publish(group, leader, began, result));
        if (
          isWritten &&
          [leader.key, result.variantKey ?? leader.variantKey(result.vary)].includes(claim?.key ?? '')
        )
          claim = undefined;
        close();
        await done.promise;
      }
      return { kind: 'lead', found, knownVary: () => group.vary, finish };
    };
    return { begin, cancel: close };
  }

  #enter<Value, Waiter>(key: string): Group<Value, Waiter> {
    const group = this.#groups.get(key) ?? new Group();
    if (group.size++ === 0) this.#groups.set(key, group);
    return group as Group<Value, Waiter>;
  }

  /** The group, and the values that it holds, go with its last caller. */
  #leave(key: string, group: { size: number }): void {
    if (--group.size === 0 && this.#groups.get(key) === group) this.#groups.delete(key);
  }
}

/** Resolves with whether the store has answered a write. */
async function publish<Value, Waiter extends Participant<unknown>>(
  group: Group<Value, Waiter>,
  leader: Waiter,
  began: number,
  result: Result<Value, Waiter>,
): Promise<boolean> {
  const variant = result.variantKey ?? leader.variantKey(result.vary);
  const newest = group.results.get(variant);
  // This render was slow, and one that began later has ended meanwhile.
  if (newest && newest.began > began && !newest.isFailure) return false;
  const isFirstFailure = result.isFailure && !group.failing.has(variant);
  group.failing[result.isFailure ? 'add' : 'delete'](variant);

  const lastArrival = group.clock;
  const isConfirmed = await result.write?.().catch((error) => leader.storeFailed(error));
  group.vary = result.vary;
  if (!isFirstFailure)
    group.results.set(variant, { ...result, began, lastArrival: isConfirmed ? lastArrival : began });
  return isConfirmed !== undefined;
}
