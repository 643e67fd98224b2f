import { forkBody } from '../../exchange/response.ts';
import { type Bytes, concat, utf8 } from '../../util/bytes.ts';
import { Semaphore } from '../../util/semaphore.ts';
import { within } from '../../util/time.ts';

/** How long a cacheable page may go on rendering with no client to read it. */
export const LINGER_MS = 30_000;

/** A page that may never be cached is read only this far ahead of its client, and given up if the client stalls. */
const UNDECIDED_LEAD_BYTES = 256 * 1024;
const STALLED_AFTER_MS = 1000;

/** A body that was in memory all along has arrived after this many turns of the microtask queue. */
const TURNS_FOR_READY_BODY = 24;

/** Only a few bodies above this size are recorded at once, which bounds the memory that a burst of misses takes. */
const LARGE_BYTES = 1024 * 1024;
const largeRecordings = /* @__PURE__ */ new Semaphore(4, LINGER_MS);

export type Recorded = Bytes | 'too-large' | 'too-busy' | 'broken';

export interface RecordingTerms {
  maxBytes: number;
  /** Whether a host may send the route's own response in place of ours. A fork for that is a tenth of a miss. */
  keepsOriginal: boolean;
  /** Whether the page is known by now to want caching, after so many bytes. */
  isWanted(bytes: number): boolean;
  /** Ends the recording, for a caller who sends the original. */
  signal?: AbortSignal;
  /** Called once. The client's copy ends when its promise, if it returns one, has settled. */
  onEnd(recorded: Recorded): Promise<void> | undefined;
}

/**
 * Passes a body on as it renders, and keeps a copy. A page that wants caching is read at the render's pace rather
 * than the client's, up to `maxBytes`, so that a slow or absent client does not hold up those who wait for it.
 */
export async function record(response: Response, terms: RecordingTerms): Promise<ReadableStream<Uint8Array>> {
  const reader = (terms.keepsOriginal ? forkBody(response) : (response.body as ReadableStream)).getReader();
  const original = terms.keepsOriginal ? response.body : null;
  let size = 0;
  let isRecording = true;
  let hasClientLeft = false;
  let isCutShort = false;
  let endTurn: (() => void) | undefined;
  let linger: ReturnType<typeof setTimeout> | undefined;
  /** For a client that waits: true when a chunk has been handed on, false when the recording has ended. */
  let progress: PromiseWithResolvers<boolean> | undefined;
  let clientCaughtUp: PromiseWithResolvers<boolean> | undefined;

  /** Once the stream that this returns is in use, nobody will read the original, which would only pile up. */
  function dropOriginal(): void {
    if (original?.locked === false) original.cancel().catch(() => {});
  }

  function cancelRender(): void {
    isCutShort = true;
    reader.cancel().catch(() => {});
  }

  function goOnAlone(ms: number): void {
    hasClientLeft = true;
    clientCaughtUp?.resolve(false);
    linger ??= setTimeout(cancelRender, ms);
  }

  async function readAll(client: ReadableStreamDefaultController<Uint8Array>): Promise<Recorded> {
    const chunks: Uint8Array[] = [];
    while (size <= terms.maxBytes) {
      const { done, value } = await reader.read();
      if (done) return isCutShort ? 'broken' : chunks.length === 1 ? (chunks[0] as Bytes) : concat(chunks);
      // Node's adapter accepts a stream of strings, so some routes send one.
      const chunk = typeof value === 'string' ? utf8(value) : value;
      size += chunk.length;
      if (size > LARGE_BYTES) endTurn ??= largeRecordings.takeNow();
      const hasRoom = size <= LARGE_BYTES || endTurn !== undefined;
      // The route may go on using its buffer, and the client may detach it.
      if (hasRoom) chunks.push(new Uint8Array(chunk));
      // The host is sending the original, so this copy has no client, and will not hear when the real one leaves.
      if (original?.locked) goOnAlone(LINGER_MS);
      if (!hasClientLeft) client.enqueue(chunk);
      progress?.resolve(true);
      if (!hasRoom && size <= terms.maxBytes) return 'too-busy';

      const lead = hasClientLeft ? size : -(client.desiredSize ?? 0);
      if (lead <= UNDECIDED_LEAD_BYTES || terms.isWanted(size)) continue;
      clientCaughtUp = Promise.withResolvers();
      if (hasClientLeft || !(await within(STALLED_AFTER_MS, clientCaughtUp.promise, () => false)))
        return 'broken';
    }
    return 'too-large';
  }

  async function pump(client: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const recorded = await readAll(client).catch(() => 'broken' as const);
    isRecording = false;
    progress?.resolve(false);
    clearTimeout(linger);
    await terms.onEnd(recorded);
    endTurn?.();
    if (hasClientLeft || original?.locked) cancelRender();
  }

  terms.signal?.addEventListener('abort', cancelRender);
  let pumped: Promise<void>;
  const stream = new ReadableStream(
    {
      start(client) {
        pumped = pump(client);
      },
      // What the recording left goes at the client's pace: the rest of a large body, the end, or the error.
      async pull(client) {
        dropOriginal();
        if (isRecording) {
          clientCaughtUp?.resolve(true);
          // While the recording runs, it hands on each chunk itself.
          progress = Promise.withResolvers();
          if (await progress.promise) return;
        }
        await pumped;
        if (hasClientLeft) return;
        const { done, value } = await reader.read();
        if (hasClientLeft) return;
        if (done) client.close();
        else client.enqueue(value);
      },
      cancel() {
        dropOriginal();
        if (isRecording) return goOnAlone(terms.isWanted(size) ? LINGER_MS : 0);
        hasClientLeft = true;
        cancelRender();
      },
    },
    { highWaterMark: 0, size: (chunk) => chunk.length },
  );
  // So that the headers can say when such a body is too large.
  for (let turn = 0; isRecording && turn < TURNS_FOR_READY_BODY; turn++) await undefined;
  return stream;
}
