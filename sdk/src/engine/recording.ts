import { forkBody } from '../exchange/response.ts';
import { utf8 } from '../util/bytes.ts';

/** The chunks are joined only if the page is stored, which most of those that are recorded are not. */
export type Recorded = Uint8Array[] | 'too-large' | 'broken';

export interface RecordingTerms {
  maxBytes: number;
  /** How much longer to read once the client has left. */
  lingerMs(): number;
  /** Called once. The client's copy ends when its promise, if it returns one, has settled. */
  onEnd(recorded: Recorded): Promise<void> | undefined;
}

/**
 * Passes a body on as it renders, and keeps a copy. Up to `maxBytes` it reads at the render's pace rather than
 * the client's, so that a slow or absent client does not hold up those who wait for the same page.
 */
export function record(response: Response, terms: RecordingTerms): ReadableStream<Uint8Array> {
  const reader = forkBody(response);
  const original = response.body as ReadableStream<Uint8Array>;
  let recording = true;
  let clientLeft = false;
  let cutShort = false;
  let linger: ReturnType<typeof setTimeout> | undefined;

  /** Once the stream that this returns is in use, nobody will read the original, which would only pile up. */
  function dropOriginal(): void {
    if (!original.locked) original.cancel().catch(() => {});
  }

  function cancelRender(): void {
    cutShort = true;
    reader.cancel().catch(() => {});
  }

  async function readAll(client: ReadableStreamDefaultController<Uint8Array>): Promise<Recorded> {
    const chunks: Uint8Array[] = [];
    for (let size = 0; size <= terms.maxBytes; ) {
      const { done, value } = await reader.read();
      if (done) return cutShort ? 'broken' : chunks;
      // Node's adapter accepts a stream of strings, so some routes send one.
      const chunk = typeof value === 'string' ? utf8(value) : value;
      chunks.push(chunk);
      size += chunk.length;
      if (!clientLeft) client.enqueue(chunk);
    }
    return 'too-large';
  }

  async function pump(client: ReadableStreamDefaultController<Uint8Array>): Promise<void> {
    const recorded = await readAll(client).catch(() => 'broken' as const);
    recording = false;
    clearTimeout(linger);
    await terms.onEnd(recorded);
    // Where the original is what is being sent, it is this copy that would pile up.
    if (clientLeft || original.locked) cancelRender();
  }

  let pumped: Promise<void>;
  return new ReadableStream(
    {
      start(client) {
        pumped = pump(client);
      },
      // What the recording left goes at the client's pace: the rest of a large body, the end, or the error.
      async pull(client) {
        dropOriginal();
        await pumped;
        if (clientLeft || (client.desiredSize ?? 0) < 0) return;
        const { done, value } = await reader.read();
        if (clientLeft) return;
        if (done) client.close();
        else client.enqueue(value);
      },
      cancel() {
        clientLeft = true;
        dropOriginal();
        if (recording) linger = setTimeout(cancelRender, terms.lingerMs());
        else cancelRender();
      },
    },
    { highWaterMark: 0 },
  );
}
