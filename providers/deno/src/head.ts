import type { Bytes } from '@routecache/sdk';

// A head is what stands at a value's own key. Sessions are stored in it, so every later release must read it:
// 'RCD' | version, '1' | deadline in epoch milliseconds, or 0 (float64) | number of chunks (1 byte) | the rest
// With no chunks the rest is the value. Otherwise it is the id of the write, which is in the keys of its chunks.
const FORMAT = 'RCD';
const VERSION = '1';
const DEADLINE_AT = 4;
const COUNT_AT = 12;
const REST_AT = 13;

const MAX_VALUE_BYTES = 64 * 1024;
const MAX_CHUNKS = 255;

export interface Head {
  expiresAt: number | undefined;
  chunkCount: number;
  rest: Bytes;
}

export interface Split {
  head: Bytes;
  /** None, if the value fits in its head. */
  chunks: Bytes[];
}

const text = (bytes: Uint8Array): string => new TextDecoder().decode(bytes);

const startsWith = (stored: unknown, start: string): stored is Bytes =>
  stored instanceof Uint8Array && text(stored.subarray(0, start.length)) === start;

export function split(value: Bytes, expiresAt: number | undefined): Split {
  const chunkCount =
    REST_AT + value.length <= MAX_VALUE_BYTES ? 0 : Math.ceil(value.length / MAX_VALUE_BYTES);
  if (chunkCount > MAX_CHUNKS) throw new RangeError('The value is too large to store.');
  const rest = chunkCount === 0 ? value : new TextEncoder().encode(crypto.randomUUID());
  const head = new Uint8Array(REST_AT + rest.length);
  new TextEncoder().encodeInto(FORMAT + VERSION, head);
  new DataView(head.buffer).setFloat64(DEADLINE_AT, expiresAt ?? 0);
  head[COUNT_AT] = chunkCount;
  head.set(rest, REST_AT);
  const chunks = Array.from({ length: chunkCount }, (_, index) =>
    value.subarray(index * MAX_VALUE_BYTES, (index + 1) * MAX_VALUE_BYTES),
  );
  return { head, chunks };
}

/** Nothing, if what is stored is not a head of this version. */
export function parseHead(stored: unknown): Head | undefined {
  if (!startsWith(stored, FORMAT + VERSION) || stored.length < REST_AT) return undefined;
  const view = new DataView(stored.buffer, stored.byteOffset);
  return {
    expiresAt: view.getFloat64(DEADLINE_AT) || undefined,
    chunkCount: view.getUint8(COUNT_AT),
    rest: stored.subarray(REST_AT),
  };
}

export const isOfAnotherVersion = (stored: unknown): boolean =>
  startsWith(stored, FORMAT) && !startsWith(stored, FORMAT + VERSION);

/** How the keys of a head's chunks end, in order. */
export function chunkIdsOf(stored: unknown): [writeId: string, index: number][] {
  const head = parseHead(stored);
  return head ? Array.from({ length: head.chunkCount }, (_, index) => [text(head.rest), index]) : [];
}
