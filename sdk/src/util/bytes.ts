import { fromBase64 as parseBase64 } from 'exodus-bytes-1/base64.js';
import { sha256 } from 'noble-hashes-2/sha2.js';
import { bytesToHex } from 'noble-hashes-2/utils.js';

export { toBase64 } from 'exodus-bytes-1/base64.js';

export type Bytes = Uint8Array<ArrayBuffer>;

export const utf8 = (text: string): Bytes => new TextEncoder().encode(text);

/** Always a copy, so the result keeps no larger buffer alive and no producer can change it. */
export function concat(chunks: Uint8Array[]): Bytes {
  const whole = new Uint8Array(chunks.reduce((size, chunk) => size + chunk.length, 0));
  let offset = 0;
  for (const chunk of chunks) {
    whole.set(chunk, offset);
    offset += chunk.length;
  }
  return whole;
}

/** Stops once it has over `maxBytes`, and leaves the stream open: in Node, cancelling a request's would cut its answer off. */
export async function readUpTo(stream: ReadableStream<Uint8Array> | null, maxBytes: number): Promise<Bytes> {
  const chunks: Uint8Array[] = [];
  let size = 0;
  for await (const chunk of stream?.values({ preventCancel: true }) ?? []) {
    chunks.push(chunk);
    size += chunk.length;
    if (size > maxBytes) break;
  }
  return concat(chunks);
}

/** 32-bit FNV-1a. It notices accidents; it is no defence against a forger. */
export function checksum(bytes: Uint8Array): number {
  let hash = 0x811c9dc5;
  for (let index = 0; index < bytes.length; index++) {
    hash = Math.imul(hash ^ (bytes[index] as number), 0x01000193);
  }
  return hash >>> 0;
}

/** What is not base64 gives no bytes. */
export function fromBase64(text: string): Bytes {
  try {
    return parseBase64(text);
  } catch {
    return new Uint8Array();
  }
}

/** Node's own is ten times as fast on a page's body. */
const nativeHash = /* @__PURE__ */ globalThis.process?.getBuiltinModule?.('node:crypto')?.hash;

/** 128 bits of SHA-256 as 32 hex digits, which every backend takes as a key or a tag. */
export function digest(input: string | Bytes): string {
  const bytes = typeof input === 'string' ? utf8(input) : input;
  return (nativeHash?.('sha256', bytes) ?? bytesToHex(sha256(bytes))).slice(0, 32);
}

/** Half a surrogate pair has no UTF-8. In JSON, its escape means the same. */
export function escapeLoneSurrogates(text: string): string {
  if (text.isWellFormed()) return text;
  return text.replace(/\p{Surrogate}/gu, (half) => `\\u${half.charCodeAt(0).toString(16)}`);
}
