import { backendFailed, describeFailure, isSetupError, RoutecacheError } from './errors.ts';
import { sleep, within } from './time.ts';

/** Leaves room under the promise that a failed purge rejects within 5 s. */
const PURGE_DEADLINE_MS = 4000;
const PURGE_PAUSES_MS = [100, 400, 1100, 1100];

export function withDeadline<T>(provider: string, ms: number, work: Promise<T>): Promise<T> {
  return within(ms, work, () => {
    throw backendFailed(provider, `no answer in ${Math.round(ms)} ms`);
  });
}

/** Tries again after each of the pauses, while there is time. No attempt starts after `lastStartMs`. */
export async function withRetries<T>(
  provider: string,
  {
    deadlineMs,
    pausesMs,
    lastStartMs = deadlineMs,
  }: { deadlineMs: number; pausesMs: number[]; lastStartMs?: number },
  call: () => Promise<T>,
): Promise<T> {
  const began = performance.now();
  for (let attempt = 0; ; attempt++) {
    try {
      return await withDeadline(provider, began + deadlineMs - performance.now(), call());
    } catch (error) {
      const pause = pausesMs[attempt] ?? Infinity;
      if (isSetupError(error) || performance.now() + pause >= began + lastStartMs) throw error;
      await sleep(pause);
    }
  }
}

/** Purging twice does no harm, so a failed purge is tried again. It resolves only if one attempt did. */
export async function purgeOrReject(provider: string, purge: () => Promise<void>): Promise<void> {
  try {
    await withRetries(provider, { deadlineMs: PURGE_DEADLINE_MS, pausesMs: PURGE_PAUSES_MS }, purge);
  } catch (error) {
    if (isSetupError(error)) throw error;
    const problem = `The purge failed: ${describeFailure(error)}. Old pages may still be served; purge again.`;
    throw new RoutecacheError('ROUTECACHE_PURGE_FAILED', provider, problem);
  }
}
