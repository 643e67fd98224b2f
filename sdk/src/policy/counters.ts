import type { Counts, RefusalCount } from '../contract/status.ts';
import { isEmpty, type PurgeScope } from './purge.ts';
import type { Refusal } from './refusal.ts';

/** Clients choose their cookies' names. Beyond this many, refusals are counted by their reason alone. */
const MAX_INPUTS = 200;
const LONGEST_INPUT = 80;

/** Counts what becomes of an instance's requests, for the status route. */
export class Counters {
  hits = 0;
  staleHits = 0;
  misses = 0;
  storeErrors = 0;
  #purges = 0;
  #failedPurges = 0;
  readonly #refusals = new Map<string, RefusalCount>();
  readonly #provider: string;
  readonly #since = new Date().toISOString();

  constructor(provider: string) {
    this.#provider = provider;
  }

  refused({ refused: reason, input: name }: Refusal): void {
    const input = name?.slice(0, LONGEST_INPUT);
    const key = input === undefined ? reason : `${reason} ${input}`;
    const known = this.#refusals.get(key);
    if (known) known.count++;
    else if (input !== undefined && this.#refusals.size >= MAX_INPUTS) this.refused({ refused: reason });
    else this.#refusals.set(key, { reason, input, count: 1 });
  }

  /** Carries a purge out, unless it names nothing. */
  async purge(scope: PurgeScope, carryOut: (scope: PurgeScope) => Promise<void>): Promise<void> {
    if (isEmpty(scope)) return;
    try {
      await carryOut(scope);
      this.#purges++;
    } catch (error) {
      this.#failedPurges++;
      throw error;
    }
  }

  read(): Counts {
    const { hits, staleHits, misses, storeErrors } = this;
    const refusals = [...this.#refusals.values()]
      .map((each) => ({ ...each }))
      .sort((a, b) => b.count - a.count);
    const purges = { purges: this.#purges, failedPurges: this.#failedPurges };
    return {
      provider: this.#provider,
      since: this.#since,
      hits,
      staleHits,
      misses,
      refusals,
      storeErrors,
      ...purges,
    };
  }
}
