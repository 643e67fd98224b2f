// The path of a call of `cached()` through a runtime provider.

import { type Decision, oldCopyOf, readThrough, settle, type Turn } from '../engine/read-through.ts';
import type { StoredValue } from '../engine/store/contract.ts';
import { readEntry } from '../engine/store/variants.ts';
import type { Exchange } from '../exchange/exchange.ts';
import type { Load } from '../exchange/scope.ts';
import { areCurrent, tagsOf, type UsedValue, type ValueOutcome } from '../exchange/values.ts';
import { freshnessOf } from '../policy/lifetime.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { describeFailure } from '../util/errors.ts';
import { decodeValue } from './codec.ts';
import { type Loaded, runLoad, whyUnshared } from './load.ts';
import { coversCaller, extendToCaller } from './page-marks.ts';
import type { ValueCall } from './value-call.ts';

type ValueTurn = Turn<StoredValue, ValueCall>;

/** Resolves with a copy of the value, and says in `use` what it was. */
export async function getValue(call: ValueCall, load: () => unknown, use: UsedValue): Promise<unknown> {
  if (whyUnshared(call, call.captured)) return useLoaded(call, await runLoad(call, load), use);
  if (call.engine.settings.dev) return rehearse(call, await runLoad(call, load), use);
  const read = await readThrough<StoredValue, ValueCall, Loaded>(call, {
    produce: (turn) => fill(call, turn, load, false),
    givesWay(own) {
      // A refresh may catch the error and show a fallback, which must not replace what was built from the old value.
      if ('error' in own && call.isInRefresh) use.isCurrent = async () => false;
      return 'error' in own && !call.isInRefresh;
    },
    refresher: () => (turn) => fill(call, turn, load, true),
  });
  if (read.kind === 'own') return useLoaded(call, read.own, use);
  if (read.kind === 'excluded') return useLoaded(call, await runLoad(call, load), use);
  if (read.copy.failure) throw read.copy.failure.error;
  if (!coversCaller(read.copy, call) && !(await extendToCaller(read.copy, call))) {
    if (call.outdated) return useLoaded(call, await runLoad(call, load), use);
    call.outdated = read.copy;
    return getValue(call, load, use);
  }
  if (read.kind !== 'shared' && !call.engine.store.peek)
    use.isCurrent = () => storeHas(call, read.copy, read.kind);
  return useCopy(call, read.copy, use, read.kind === 'stale' ? 'stale' : 'hit');
}

/** By key, until when a build's copy would be fresh. */
const rehearsed = new BoundedMap<string, number>(1000);

/** Under `astro dev` each call runs its `load`, and says whether it would have been a hit. */
function rehearse(call: ValueCall, loaded: Loaded, use: UsedValue): unknown {
  if (!('copy' in loaded)) return useLoaded(call, loaded, use);
  const key = call.variantKey(loaded.copy.inputs);
  const wouldHit = Date.now() < (rehearsed.get(key) ?? 0);
  if (!wouldHit) rehearsed.set(key, Date.now() + loaded.copy.maxAge * 1000);
  return useCopy(call, loaded.copy, use, wouldHit ? 'hit' : 'load');
}

function useCopy(call: ValueCall, copy: StoredValue, use: UsedValue, kind: ValueOutcome['kind']): unknown {
  const { inputs, loadReads } = copy;
  // So that the page, and any value around this one, is as private on a hit as on a miss.
  for (const input of [...loadReads, ...call.visitor.present(inputs)]) call.exchange.note(input);
  use.tags = copy.tags;
  use.freshUntil = copy.storedAt + copy.maxAge * 1000;
  use.isUnclean = copy.isUnclean;
  use.origin = copy.origin;
  report(call, use, { kind, sharedBy: inputs, loadReads });
  return decodeValue(copy.body);
}

/** What a `load` has said reaches its caller, also where its value is not stored. */
export function useUnstored(exchange: Exchange, use: UsedValue, record: Load): void {
  use.tags = [...use.tags, ...record.tags, ...tagsOf(record.values)];
  use.optedOut = record.optedOut;
  exchange.hints.push(...record.hints);
}

function useLoaded(call: ValueCall, loaded: Loaded, use: UsedValue): unknown {
  if ('error' in loaded) throw loaded.error;
  if ('copy' in loaded) return useCopy(call, loaded.copy, use, 'load');
  useUnstored(call.exchange, use, loaded.record);
  report(call, use, { kind: 'load', sharedBy: [], loadReads: [], notStored: loaded.why });
  return loaded.value;
}

function report(
  { engine, visit, terms }: ValueCall,
  use: UsedValue,
  facts: Omit<ValueOutcome, 'name' | 'isPublic'>,
): void {
  use.outcome = { name: terms.name, isPublic: terms.isPublic, ...facts };
  engine.monitor.tracing.valueUsed(use.outcome, visit.pathname);
}

/** A stale value may have been refreshed meanwhile. What was built from it is stale too, so that does no harm. */
async function storeHas(call: ValueCall, copy: StoredValue, usedAs: string): Promise<boolean> {
  const { entry } = await readEntry(call.engine.store, call.keyOf(copy));
  if (entry?.kind !== 'value') return false;
  return usedAs === 'stale' || (entry.id === copy.id && freshnessOf(entry, Date.now()) === 'fresh');
}

/** It never rejects. It resolves once the value is stored, so that the caller's next call finds it. */
async function fill(
  call: ValueCall,
  turn: ValueTurn,
  load: () => unknown,
  isRefresh: boolean,
): Promise<Loaded> {
  const loaded = await runLoad(call, load, isRefresh);
  await settle(call, turn, await decide(call, turn, loaded));
  return loaded;
}

async function decide(
  call: ValueCall,
  turn: ValueTurn,
  loaded: Loaded,
): Promise<Decision<StoredValue, ValueCall>> {
  const { engine } = call;
  if ('why' in loaded) {
    engine.unstoredValues.set(call.key, true);
    if (loaded.isFault) call.warn(`is not stored, as ${loaded.why}`);
    return { oldCopy: 'dropped' };
  }
  if ('error' in loaded && oldCopyOf(turn)) {
    call.warn(`failed to load again (${describeFailure(loaded.error)}). The old value stays`);
    return { oldCopy: 'stands-in' };
  }

  const inputs = call.readSoFar();
  call.learn(inputs.filter((input) => !call.captured.includes(input)));
  const vary = call.knownLoadReads;
  const variantKey = call.variantKey(vary);
  // An error may show its visitor too, so it is handed only to those who would have shared the value.
  const value =
    'copy' in loaded
      ? loaded.copy
      : ({
          inputs,
          fingerprint: call.fingerprint(inputs),
          failure: loaded,
        } as Partial<StoredValue> as StoredValue);
  const result = { value, vary, variantKey, isFor: (waiter: ValueCall) => waiter.mayUse(value) };
  if ('error' in loaded) return whyUnshared(call, inputs) ? {} : { result: { ...result, isFailure: true } };

  if (!(await areCurrent(loaded.record.values).catch(() => false))) return {};
  engine.unstoredValues.delete(call.key);
  const { found } = turn;
  const origins = [
    found.kind === 'store-down' ? undefined : { stamp: found.stamp, at: found.at },
    ...loaded.record.values.map(({ origin }) => origin),
  ];
  value.origin = origins.filter((origin) => origin !== undefined).sort((one, other) => one.at - other.at)[0];
  const marks = [...call.marks(value.tags), ...value.pageMarks];
  return { result, storage: { marks, put: (terms) => engine.store.write(variantKey, value, terms) } };
}
