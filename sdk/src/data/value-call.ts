// One call of `cached()`, as the engine sees it: which copy of the value is this request's, and where that is.

import type { Engine } from '../engine/engine.ts';
import { type Answerable, classify, type Lookup } from '../engine/lookup.ts';
import type { Reader } from '../engine/read-through.ts';
import type { Entry, StoredValue } from '../engine/store/contract.ts';
import { readEntry } from '../engine/store/variants.ts';
import type { Visit } from '../engine/visit.ts';
import type { Exchange } from '../exchange/exchange.ts';
import { hasAsyncContext, type Load } from '../exchange/scope.ts';
import { VALUE_KEY } from '../policy/keys.ts';
import { freshnessOf } from '../policy/lifetime.ts';
import { ALL, marksOf } from '../policy/purge.ts';
import { VisitorInputs } from '../policy/value-sharing.ts';
import { quoted } from '../util/log.ts';
import { keepAlive } from '../util/platform.ts';
import type { Terms } from './terms.ts';

/** The marks that the calling page has so far, if it may be stored. */
function marksOfCaller(visit: Visit, exchange: Exchange): string[] {
  if (!exchange.mayStillAskToBeCached || exchange.request.method !== 'GET') return [];
  const tags = [...(exchange.cache?.options.tags ?? []), ...exchange.tags, ...exchange.hints.flat()];
  // A value's own tags reach the page, and need not come back to the next value.
  const ofValues = new Set(exchange.values.flatMap((value) => value.tags));
  return visit.marks(tags.map(String).filter((tag) => !ofValues.has(tag))).filter((mark) => mark !== ALL);
}

export class ValueCall implements Reader<StoredValue> {
  readonly engine: Engine;
  readonly visit: Visit;
  readonly exchange: Exchange;
  readonly terms: Terms;
  readonly visitor: VisitorInputs;
  /** The loads that this call is made inside. */
  readonly around: Load[];
  /** What the request had read before the call. The `load` may have captured any of it. */
  readonly captured: string[];
  /** Of the copy for requests that agree in `captured`. What the `load` reads may divide that further. */
  readonly key: string;
  /** The marks of the page that calls. */
  readonly pageMarks: string[];
  /** A copy that may be from before a purge of that page. */
  outdated: StoredValue | undefined;
  /** The same for all copies of the value. */
  readonly #name: string;

  constructor(visit: Visit, exchange: Exchange, terms: Terms, around: Load[]) {
    this.engine = visit.engine;
    this.visit = visit;
    this.exchange = exchange;
    this.terms = terms;
    this.around = around;
    this.visitor = new VisitorInputs(visit.request, visit.policy, visit.context.clientAddress);
    const origin = visit.key.slice(0, visit.key.indexOf('/', 'https://'.length));
    this.#name = `${origin} ${terms.isPublic} ${JSON.stringify(terms.tags.toSorted())} ${terms.key}`;
    exchange.countUnseenAround(visit.policy);
    this.captured = this.readSoFar();
    this.key = this.variantKey([]);
    this.pageMarks = marksOfCaller(visit, exchange);
  }

  /** What this value's loads are known to read, beyond what they capture. It spares a member the lookup of the guests' copy. */
  get knownLoadReads(): string[] {
    return this.engine.loadReads.get(this.#name) ?? [];
  }

  learn(reads: string[]): void {
    const known = this.knownLoadReads;
    if (reads.some((input) => !known.includes(input)))
      this.engine.loadReads.set(this.#name, [...new Set([...known, ...reads])]);
  }

  readSoFar(): string[] {
    return this.terms.isPublic ? [] : this.visitor.counted(this.exchange.reads.inputs());
  }

  fingerprint(inputs: string[]): string {
    return this.terms.isPublic ? '' : this.visitor.fingerprint(inputs);
  }

  variantKey(loadReads: string[]): string {
    return `${VALUE_KEY}${this.fingerprint([...this.captured, ...loadReads])} ${this.#name}`;
  }

  keyOf({ loadReads }: StoredValue): string {
    return this.variantKey([...this.knownLoadReads, ...loadReads]);
  }

  /** A render for nobody must not take in what a missed read may have put into a value. */
  mayUse({ id, inputs, fingerprint, isUnclean }: StoredValue): boolean {
    if (this.outdated && id === this.outdated.id) return false;
    if (isUnclean && this.exchange.isForNobody) return false;
    return this.visitor.areKnown(inputs) && this.fingerprint(inputs) === fingerprint;
  }

  lookup(): Answerable<StoredValue> | Promise<Lookup<StoredValue>> {
    const { tier, store } = this.engine;
    const key = this.#likelyKey();
    return this.#ifFresh((tier ?? store).peek?.(key)) ?? this.#inStore(key);
  }

  #likelyKey(): string {
    const known = this.knownLoadReads;
    return known.length === 0 ? this.key : this.variantKey(known);
  }

  #ifFresh(entry: Entry | undefined): Answerable<StoredValue> | undefined {
    const isFresh =
      entry?.kind === 'value' && freshnessOf(entry, Date.now()) === 'fresh' && this.mayUse(entry);
    return isFresh ? { kind: 'fresh', copy: entry } : undefined;
  }

  async #inStore(key: string): Promise<Lookup<StoredValue>> {
    const { engine } = this;
    const renewal = engine.tier?.renewFor(key);
    const renewed = renewal && (await renewal.then(() => this.#ifFresh(engine.tier?.peek(key))));
    if (renewed) return renewed;
    try {
      const { entry, ...location } = await readEntry(engine.store, key);
      const value = entry?.kind === 'value' ? entry : undefined;
      if (value) this.learn(value.loadReads);
      // Another instance has loaded the guests' copy, and that shows where this visitor's would be.
      if (this.#likelyKey() !== key) return await this.#inStore(this.#likelyKey());
      const found = classify(engine, value && this.mayUse(value) ? value : undefined, location);
      return found.kind === 'stale' && this.isInRefresh ? { ...found, kind: 'expired' } : found;
    } catch (error) {
      this.storeFailed(error);
      return { kind: 'store-down', variantKey: key };
    }
  }

  /** What is refreshed from a stale value would be stale at once. Nobody waits for it, so it waits for the load. */
  get isInRefresh(): boolean {
    return this.visit.isRefresh || this.around.some(({ isRefresh }) => isRefresh);
  }

  /** A load never waits for another's, or two requests that nest keys in opposite orders would wait for each other. */
  mayWaitFor(): boolean {
    const isNested = this.around.length > 0 && hasAsyncContext;
    return !isNested && !this.engine.unstoredValues.has(this.key);
  }

  marks(tags: string[] = this.terms.tags): string[] {
    return marksOf({ tags, paths: [], all: true });
  }

  inBackground(work: Promise<void>): boolean {
    return keepAlive(work, this.visit.context.waitUntil);
  }

  refreshIsSlow(): void {
    this.warn('is slow to load again');
  }

  /** `problem` completes "The page uses the value, which …". */
  warn(problem: string): void {
    const value = `value ${quoted(this.terms.name)}`;
    this.engine.monitor.log.warn(this.visit.context, value, `uses the ${value}, which ${problem}.`);
  }

  storeFailed(error: unknown): void {
    this.visit.storeFailed(error);
  }
}
