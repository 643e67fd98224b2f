import { describeFailure, isSetupError, RoutecacheError } from '../errors.ts';
import { sleep, within } from './time.ts';

/** Leaves room under the promise that a failed purge rejects within 5 s. */
const PURGE_DEADLINE_MS = 4000;
const PAUSES_MS = [100, 400, 1100, 1100];

export function withDeadline<T>(provider: string, ms: number, work: Promise<T>): Promise<T> {
  return within(ms, work, () => {
    throw new RoutecacheError('ROUTECACHE_BACKEND_FAILED', provider, `no answer in ${Math.round(ms)} ms`);
  });
}

/** Purging twice does no harm, so a failed purge is tried again. It resolves only if one attempt did. */
export async function purgeOrReject(provider: string, purge: () => Promise<void>): Promise<void> {
  const deadline = performance.now() + PURGE_DEADLINE_MS;
  for (let attempt = 0; ; attempt++) {
    try {
      return await withDeadline(provider, deadline - performance.now(), purge());
    } catch (error) {
      if (isSetupError(error)) throw error;
      const pause = PAUSES_MS[attempt] ?? Infinity;
      if (performance.now() + pause >= deadline) {
        const problem = `The purge failed: ${describeFailure(error)}. Old pages may still be served; purge again.`;
        throw new RoutecacheError('ROUTECACHE_PURGE_FAILED', provider, problem);
      }
      await sleep(pause);
    }
  }
}
