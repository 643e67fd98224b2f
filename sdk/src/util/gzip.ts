import type { Bytes } from './bytes.ts';

/** Above this, the work would block other requests for more than a few milliseconds. */
const LARGEST_AT_ONCE = 256 * 1024;

async function through(stream: CompressionStream | DecompressionStream, bytes: Bytes): Promise<Bytes> {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

export function gzip(bytes: Bytes): Promise<Bytes> {
  return through(new CompressionStream('gzip'), bytes);
}

export async function gunzip(bytes: Bytes): Promise<Bytes> {
  // Every hit on a shared store pays for this, and Node's streams cost five times what its zlib does.
  const zlib =
    bytes.length <= LARGEST_AT_ONCE ? globalThis.process?.getBuiltinModule?.('node:zlib') : undefined;
  // A gzip member ends with its unpacked size. With one more byte of room than that, zlib needs only one buffer.
  const size =
    bytes.length < 4 ? 0 : new DataView(bytes.buffer, bytes.byteOffset).getUint32(bytes.length - 4, true);
  const chunkSize = Math.min(Math.max(size + 1, 64), 4 * LARGEST_AT_ONCE);
  return zlib ? zlib.gunzipSync(bytes, { chunkSize }) : through(new DecompressionStream('gzip'), bytes);
}
