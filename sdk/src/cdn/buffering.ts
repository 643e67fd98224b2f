import { forkBody } from '../exchange/response.ts';
import { MAX_BODY_BYTES } from '../policy/limits.ts';
import type { Refusal } from '../policy/refusal.ts';
import { within } from '../util/time.ts';

/**
 * Waits until a body has been rendered to its end, and leaves it unread. It gives up, and says why, once
 * `patienceMs(elapsed)` runs out. That is asked again as the page renders.
 */
export async function buffer(
  response: Response,
  patienceMs: (elapsedMs: number) => number,
): Promise<Refusal | undefined> {
  const reader = forkBody(response);
  const began = Date.now();
  let next = reader.read();
  try {
    for (let size = 0; size <= MAX_BODY_BYTES; ) {
      const patience = patienceMs(Date.now() - began);
      if (patience <= 0) return { refused: 'still-streaming' };
      const read = await within(patience, next, () => undefined);
      if (read?.done) return undefined;
      if (!read) continue;
      size += read.value.length;
      next = reader.read();
    }
    return { refused: 'too-large' };
  } catch {
    return { refused: 'broken' };
  } finally {
    // An error reaches the client through the response's own body.
    next.catch(() => {});
    reader.cancel().catch(() => {});
  }
}
