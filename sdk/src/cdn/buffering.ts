import { MAX_BODY_BYTES } from '../policy/limits.ts';
import { utf8 } from '../util/bytes.ts';
import { within } from '../util/time.ts';

export interface Buffered {
  /** The whole body again: what was buffered, then the rest or the error. */
  body: ReadableStream<Uint8Array>;
  /** Why the body was let go before its end. */
  cutShort?: 'too-large' | 'broken' | 'still-streaming';
}

/** Reads a body to its end, unless `patienceMs(elapsed)` runs out first. That is asked again as the page renders. */
export async function buffer(
  source: ReadableStream<Uint8Array>,
  patienceMs: (elapsedMs: number) => number,
): Promise<Buffered> {
  const reader = source.getReader();
  const chunks: Uint8Array[] = [];
  const began = Date.now();
  let next = reader.read();

  async function readAll(): Promise<Buffered['cutShort']> {
    for (let size = 0; size <= MAX_BODY_BYTES; ) {
      const patience = patienceMs(Date.now() - began);
      if (patience <= 0) return 'still-streaming';
      const read = await within(patience, next, () => undefined);
      if (read?.done) return undefined;
      if (!read) continue;
      // Node's adapter accepts a stream of strings, so some routes send one.
      const chunk = typeof read.value === 'string' ? utf8(read.value) : read.value;
      chunks.push(chunk);
      size += chunk.length;
      next = reader.read();
    }
    return 'too-large';
  }

  const cutShort = await readAll().catch(() => 'broken' as const);
  // An error reaches the client at its next pull, which may never come.
  next.catch(() => {});
  const body = new ReadableStream<Uint8Array>(
    {
      start(client) {
        for (const chunk of chunks.splice(0)) client.enqueue(chunk);
      },
      async pull(client) {
        const { done, value } = await next;
        if (done) return client.close();
        client.enqueue(value);
        next = reader.read();
        next.catch(() => {});
      },
      cancel: (reason) => reader.cancel(reason),
    },
    { highWaterMark: 0 },
  );
  return { body, cutShort };
}
