const VERSION_TAG = 0xff;
const PADDING = 0;
const LATIN_1 = 0x22;
const UTF_16 = 0x63;

/**
 * Reads a string from V8's serialization, in which unstorage's drivers left their records, and gives nothing for
 * any other value. Node's own reader throws at what Deno's newer V8 wrote. That would also fail reads of our own
 * keys, since @deno/kv decodes the neighbour of a key that is missing.
 */
export function decodeV8String(bytes: Uint8Array): string | undefined {
  if (bytes[0] !== VERSION_TAG) return undefined;
  let at = 2;
  while (bytes[at] === PADDING) at++;
  const tag = bytes[at++];
  // The length, seven bits to a byte, is of no use: the string fills the rest.
  while ((bytes[at++] ?? 0) >= 0x80);
  const content = bytes.subarray(at);
  if (tag === UTF_16) return new TextDecoder('utf-16le', { ignoreBOM: true }).decode(content);
  // TextDecoder's 'latin1' is Windows-1252, which differs.
  return tag === LATIN_1 ? Array.from(content, (code) => String.fromCharCode(code)).join('') : undefined;
}
