import { freshnessOf } from '../policy/lifetime.ts';
import type { Refusal } from '../policy/refusal.ts';
import type { Engine } from './engine.ts';
import { type PageRequest, refusalOfPage } from './page-request.ts';
import { isMissing } from './shared-render.ts';
import type { Copy, Page } from './store/contract.ts';
import type { Location } from './store/variants.ts';

/** What can be told without asking the store. */
export type Answerable<Item> =
  | { kind: 'fresh'; copy: Item }
  /** This request may not be served the page, and its render could not replace it. */
  | { kind: 'excluded'; refusal: Refusal };

export type Stale<Item> = { kind: 'stale'; copy: Item } & Location;

export type Lookup<Item> =
  | Answerable<Item>
  | Stale<Item>
  /** The copy is kept only to stand in for a render or a load that fails. */
  | ({ kind: 'expired'; copy: Item } & Location)
  /** It is `assumed` for a busy route that is never cached, which the store is not asked about each time. */
  | ({ kind: 'miss'; isAssumed?: true } & Location)
  | { kind: 'store-down'; variantKey: string };

/** What to make of a copy that the store has, or has not, at `location`. */
export function classify<Item extends Copy>(
  engine: Engine,
  copy: Item | undefined,
  location: Location,
): Lookup<Item> {
  // Some backends delete late.
  if (!copy || engine.secondsLeftFor(copy) <= 0) return { kind: 'miss', ...location };
  const freshness = freshnessOf(copy, Date.now());
  // After a failure, an expired copy stands in until it is time to try again.
  const servesStaleOnError = freshness === 'expired' && engine.backOff.hasFailed(copy);
  return { kind: servesStaleOnError ? 'stale' : freshness, copy, ...location };
}

/** Finds a request's page. It returns a promise only if the store must be asked, and never rejects. */
export function lookup(engine: Engine, asked: PageRequest): Answerable<Page> | Promise<Lookup<Page>> {
  return inMemory(engine, asked) ?? inStore(engine, asked);
}

function inMemory({ variants }: Engine, asked: PageRequest): Answerable<Page> | undefined {
  const page = variants.peek(asked.key, asked.request);
  if (!page || freshnessOf(page, Date.now()) !== 'fresh') return undefined;
  const refusal = refusalOfPage(page, asked);
  return refusal ? { kind: 'excluded', refusal } : { kind: 'fresh', copy: page };
}

async function inStore(engine: Engine, asked: PageRequest): Promise<Lookup<Page>> {
  const renewal = engine.tier?.renewFor(asked.key);
  const found =
    (renewal && (await renewal.then(() => inMemory(engine, asked)))) ?? (await read(engine, asked));
  const variantKey = engine.variants.likelyKey(asked.key, asked.request);
  if (found.kind === 'fresh') engine.freshInStore.set(variantKey, true);
  else engine.freshInStore.delete(variantKey);
  return isMissing(found) && asked.request.method === 'HEAD'
    ? { kind: 'excluded', refusal: { refused: 'head' } }
    : found;
}

async function read(engine: Engine, asked: PageRequest): Promise<Lookup<Page>> {
  const { key, request } = asked;
  const recent = request.method === 'GET' && engine.hitForPass.recentMiss(asked);
  if (recent) return { kind: 'miss', isAssumed: true, ...recent };
  try {
    const { page, ...location } = await engine.variants.find(key, request);
    const found = classify(engine, page, location);
    const refusal = 'copy' in found && refusalOfPage(found.copy, asked);
    return refusal ? { kind: 'excluded', refusal } : found;
  } catch (error) {
    asked.storeFailed?.(error);
    return { kind: 'store-down', variantKey: key };
  }
}
