// What pages and values have in common: use the stored copy, or else share one making of it. An old copy is served while
// it refreshes, and stands in for a making that fails.
import type { Refusal } from '../policy/refusal.ts';
import { within } from '../util/time.ts';
import type { Engine } from './engine.ts';
import { LINGER_MS } from './http/recording.ts';
import type { Answerable, Lookup, Stale } from './lookup.ts';
import type { Lead, Participant, Result } from './shared-render.ts';
import type { Copy, WriteTerms } from './store/contract.ts';
import type { Location } from './store/variants.ts';

/** A request for a page, or a call of `cached()`. */
export interface Reader<Item> extends Participant<Lookup<Item>> {
  engine: Engine;
  /** Tells the site's owner that a refresh has missed its deadline. */
  refreshIsSlow(): void;
  lookup(): Answerable<Item> | Promise<Lookup<Item>>;
}

/** The turn to make a copy. Whoever has it must `settle` it. */
export type Turn<Item, Waiter> = Lead<Item, Waiter, Extract<Lookup<Item>, { variantKey: string }>>;

/** How a reader makes its copy. `Own` is what it then has for itself. */
export interface Producer<Item, Waiter, Own> {
  produce(turn: Turn<Item, Waiter>): Own | Promise<Own>;
  /** Whether `old` is to be used in place of `own`, since that has failed. */
  givesWay(own: Own, old: Item): boolean | Promise<boolean>;
  /** Called for a stale copy. It gives what makes the next one, if this reader can. */
  refresher(old: Item): ((turn: Turn<Item, Waiter>) => Promise<unknown>) | undefined;
  /** Whether a stored copy may still be used. */
  admits?(copy: Item): true | Promise<boolean>;
}

export type Reading<Item, Own> =
  /** A copy that is `shared` was made for another reader meanwhile. */
  | { kind: 'hit' | 'shared'; copy: Item }
  /** Where it stands in, the reader's own making has `failed`. */
  | { kind: 'stale'; copy: Item; failed?: Own }
  | { kind: 'own'; own: Own }
  | { kind: 'excluded'; refusal: Refusal };

export const oldCopyOf = <Item>({ found }: Turn<Item, never>): Item | undefined =>
  'copy' in found ? found.copy : undefined;

export async function readThrough<Item extends Copy, Waiter extends Reader<Item>, Own>(
  reader: Waiter,
  producer: Producer<Item, Waiter, Own>,
): Promise<Reading<Item, Own>> {
  const lookup = reader.lookup();
  // A reader who has to ask the store joins the others for its key, in case the store has nothing.
  const found =
    lookup instanceof Promise
      ? await reader.engine.renders.join<Item, Lookup<Item>, Waiter>(reader, lookup)
      : lookup;
  if (found.kind === 'excluded') return found;
  if (found.kind === 'shared') return { kind: 'shared', copy: found.value };
  if (found.kind === 'lead') {
    const [own, old] = [await producer.produce(found), oldCopyOf(found)];
    const servesStaleOnError = old && (await producer.givesWay(own, old));
    return servesStaleOnError ? { kind: 'stale', copy: old, failed: own } : { kind: 'own', own };
  }
  const isAdmitted = producer.admits?.(found.copy) ?? true;
  if (isAdmitted !== true && !(await isAdmitted)) return { kind: 'excluded', refusal: { refused: 'guard' } };
  if (found.kind === 'fresh') return { kind: 'hit', copy: found.copy };
  const refresh = !reader.engine.backOff.isPausing(found.copy) && producer.refresher(found.copy);
  if (refresh) refreshInTurn(reader, found, refresh);
  return { kind: 'stale', copy: found.copy };
}

/** A serverless platform ends background work after about 30 s, and the refresh needs some of that. */
const LONGEST_WAIT_WHEN_KEPT_ALIVE_MS = 20_000;

/** Makes a stale copy again, when it has its turn. One instance does, for one reader at a time. */
function refreshInTurn<Item extends Copy, Waiter extends Reader<Item>>(
  reader: Waiter,
  stale: Stale<Item>,
  refresh: (turn: Turn<Item, Waiter>) => Promise<unknown>,
): void {
  const { backOff, refreshes, renders, settings } = reader.engine;
  const done = Promise.withResolvers<void>();
  const patienceMs = reader.inBackground(done.promise) ? LONGEST_WAIT_WHEN_KEPT_ALIVE_MS : Infinity;
  let refreshing: Promise<unknown> | undefined;
  // One that has to wait keeps no copy meanwhile. It looks again, as another instance may have done the work by then.
  let known: Stale<Item> | undefined = stale;
  async function begin(): Promise<void> {
    const found = known ?? (await reader.lookup());
    if (found.kind !== 'stale' || backOff.isPausing(found.copy)) return;
    backOff.start(found.copy, { hasFailed: false });
    const claimKey = `${found.variantKey} ${found.copy.id}`;
    const turn = await renders.leadUnlessClaimed<Item, Waiter, Stale<Item>>(reader, found, claimKey);
    if (!turn) return;
    refreshing = within(LINGER_MS, refresh(turn));
    // A slow one goes on, and gives its turn up.
    await within(settings.renderTimeoutMs, refreshing, () => reader.refreshIsSlow());
  }
  void refreshes
    .take(stale.copy.id, patienceMs, begin)
    .then(() => refreshing)
    .then(() => done.resolve(), done.resolve);
  known = undefined;
}

/** What a making came to. */
export interface Decision<Item, Waiter> {
  /** What those who wait may have. */
  result?: Omit<Result<Item, Waiter>, 'write'>;
  /** If that is to be stored: its marks, and how to put it into the store. */
  storage?: { marks: string[]; put(terms: WriteTerms, found: Location): Promise<boolean> };
  /** After a failure the old copy stands in for a while. If it is no longer to be cached, it is dropped. */
  oldCopy?: 'stands-in' | 'dropped';
}

/** Acts on a decision, and ends the turn. It resolves with whether the store has taken a copy, and never rejects. */
export async function settle<Item extends Copy, Waiter>(
  reader: Reader<Item>,
  turn: Turn<Item, Waiter>,
  { result, storage, oldCopy }: Decision<Item, Waiter>,
): Promise<boolean> {
  const { engine } = reader;
  const { found } = turn;
  const old = oldCopyOf(turn);
  if (old && oldCopy === 'stands-in') engine.backOff.start(old, { hasFailed: true });
  if (old && oldCopy === 'dropped')
    await engine.store.delete(found.variantKey).catch((error) => reader.storeFailed(error));
  if (!result || !storage || found.kind === 'store-down') return turn.finish(result).then(() => false);
  const terms = { marks: storage.marks, stamp: found.stamp, ttl: engine.ttlOf(result.value) };
  let written: Promise<boolean> | undefined;
  await turn.finish({ ...result, write: () => (written ??= storage.put(terms, found)) });
  return written?.catch(() => false) ?? false;
}
