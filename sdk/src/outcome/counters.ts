import type { Counts, PurgeRecord, RefusalCount, RouteCount } from '../contract/status.ts';
import type { PurgeScope } from '../policy/purge.ts';
import type { Refusal } from '../policy/refusal.ts';
import type { Outcome, Rendered } from './outcome.ts';

/** Clients choose their cookies' names. Beyond this many, refusals are counted by their reason alone. */
const MAX_INPUTS = 200;
const LONGEST_INPUT = 80;
/** They choose URLs too. */
const MAX_ROUTES = 200;
const LONGEST_PATH = 200;
const PURGES_KEPT = 20;
const NAMES_KEPT = 5;

/** Counts what becomes of an instance's requests, for the status route. */
export class Counters {
  storeErrors = 0;
  #purges = 0;
  #failedPurges = 0;
  #latestPurges: PurgeRecord[] = [];
  #hits = 0;
  #staleHits = 0;
  #misses = 0;
  #refusedThoughAsked = 0;
  readonly #routes = new Map<string, RouteCount>();
  readonly #refusals = new Map<string, RefusalCount>();
  readonly #provider: string;
  readonly #since = new Date().toISOString();

  constructor(provider: string) {
    this.#provider = provider;
  }

  count(outcome: Outcome, pathname: string): void {
    if (outcome.kind === 'hit') this.#hits++;
    else if (outcome.kind === 'stale') this.#staleHits++;
    if (outcome.kind !== 'render' || outcome.isOwnRoute) return;
    if (outcome.refusal) this.#refused(outcome.refusal);
    else this.#misses++;
    // No cache could have answered a POST, so it has lost nothing.
    const asksToBeCached = outcome.asksToBeCached === true && outcome.forward !== 'method';
    if (outcome.refusal && asksToBeCached) this.#refusedThoughAsked++;
    if (outcome.refusal || outcome.splitBy) this.#lost(outcome, asksToBeCached, pathname);
  }

  purged({ tags, paths, ...how }: PurgeScope, result: Pick<PurgeRecord, 'reached' | 'failure'>): void {
    if (result.failure) this.#failedPurges++;
    else this.#purges++;
    const firstOf = (names: string[]): string[] =>
      names.slice(0, NAMES_KEPT).map((name) => name.slice(0, LONGEST_PATH));
    const named = { tags: firstOf(tags), paths: firstOf(paths), named: tags.length + paths.length };
    const record = { at: new Date().toISOString(), ...named, ...how, ...result };
    this.#latestPurges = [record, ...this.#latestPurges].slice(0, PURGES_KEPT);
  }

  #refused({ refused: reason, input: name }: Refusal): void {
    const input = name?.slice(0, LONGEST_INPUT);
    const key = input === undefined ? reason : `${reason} ${input}`;
    const known = this.#refusals.get(key);
    if (known) known.count++;
    else if (input !== undefined && this.#refusals.size >= MAX_INPUTS) this.#refused({ refused: reason });
    else this.#refusals.set(key, { reason, input, count: 1 });
  }

  /**
   * When the table is full, the oldest row of its less busy half gives way. So made-up URLs push out no busy route, and
   * a new row has time to become one.
   */
  #lost(outcome: Rendered, asksToBeCached: boolean, pathname: string): void {
    const { refusal, splitBy, failure, startedAt } = outcome;
    const ms = startedAt === undefined ? 0 : performance.now() - startedAt;
    const example = pathname.slice(0, LONGEST_PATH);
    const { route = example } = outcome;
    const reason = refusal?.refused ?? 'many-variants';
    const input = (refusal ? refusal.input : splitBy)?.slice(0, LONGEST_INPUT);
    const key = `${route} ${reason} ${asksToBeCached} ${input}`;
    const row = this.#routes.get(key);
    if (row) {
      row.count++;
      row.ms += ms;
      row.failure = failure;
      return;
    }
    if (this.#routes.size >= MAX_ROUTES) {
      const median =
        Float64Array.from(this.#routes.values(), ({ count }) => count).sort()[MAX_ROUTES / 2] ?? 0;
      const [oldest = ''] = [...this.#routes].find(([, { count }]) => count <= median) ?? [];
      this.#routes.delete(oldest);
    }
    this.#routes.set(key, {
      route,
      reason,
      input,
      option: refusal?.option,
      asksToBeCached,
      example,
      count: 1,
      ms,
      failure,
    });
  }

  read(): Counts {
    const mostFirst = <Row extends { count: number }>(rows: Map<string, Row>): Row[] =>
      Array.from(rows.values(), (row) => ({ ...row })).sort((a, b) => b.count - a.count);
    return {
      provider: this.#provider,
      since: this.#since,
      hits: this.#hits,
      staleHits: this.#staleHits,
      misses: this.#misses,
      refusals: mostFirst(this.#refusals),
      lost: this.#refusedThoughAsked,
      routes: mostFirst(this.#routes),
      storeErrors: this.storeErrors,
      purges: this.#purges,
      failedPurges: this.#failedPurges,
      latestPurges: this.#latestPurges,
    };
  }
}
