import { type Bytes, checksum, concat, utf8 } from '../util/bytes.ts';

// format (4 bytes) | checksum of the rest (4) | length of the head (4) | head, as JSON | body
const CHECKSUM_AT = 4;
const LENGTH_AT = 8;
const HEAD_AT = 12;

/** Four ASCII characters: three say what the frame holds, and the last is its version. */
export type Format = 'RCE5' | 'RCK1' | 'RCL1';

export function frame(format: Format, head: object, body: Uint8Array): Bytes {
  const json = utf8(JSON.stringify(head));
  const bytes = concat([utf8(format.padEnd(HEAD_AT)), json, body]);
  const view = new DataView(bytes.buffer);
  view.setUint32(LENGTH_AT, json.length);
  view.setUint32(CHECKSUM_AT, checksum(bytes.subarray(LENGTH_AT)));
  return bytes;
}

/** Nothing, if the bytes are of another format or damaged. */
export function unframe<Head>(format: Format, bytes: Bytes): { head: Head; body: Bytes } | undefined {
  const text = (from: number, to: number): string => new TextDecoder().decode(bytes.subarray(from, to));
  if (bytes.length < HEAD_AT || text(0, CHECKSUM_AT) !== format) return undefined;
  const view = new DataView(bytes.buffer, bytes.byteOffset);
  if (view.getUint32(CHECKSUM_AT) !== checksum(bytes.subarray(LENGTH_AT))) return undefined;
  const bodyAt = HEAD_AT + view.getUint32(LENGTH_AT);
  return { head: JSON.parse(text(HEAD_AT, bodyAt)), body: bytes.subarray(bodyAt) };
}
