import type { AsyncLocalStorage } from 'node:async_hooks';

let skews: AsyncLocalStorage<number> | undefined;

/** Runs `work` with a `Date.now()` that is wrong by `ms`. The rest of the process keeps the right time. */
export function withSkewedClock<Result>(ms: number, work: () => Result): Result {
  if (!skews) {
    // Not imported, since the site must also load where there is no such module.
    const storage = new (process.getBuiltinModule('node:async_hooks').AsyncLocalStorage)<number>();
    const { now } = Date;
    Date.now = () => now() + (storage.getStore() ?? 0);
    skews = storage;
  }
  return skews.run(ms, work);
}
