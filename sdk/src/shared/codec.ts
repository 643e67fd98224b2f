import type { Entry, Page, VariantIndex } from '../runtime/store.ts';
import type { Bytes } from '../support/bytes.ts';
import { frame, unframe } from './frame.ts';

type Head = VariantIndex | (Omit<Page, 'body'> & { gzipped: boolean });

/** Below this, gzip saves less than it costs. */
const SMALLEST_TO_COMPRESS = 1024;

function isCompressible({ headers, body }: Page): boolean {
  if (body.length < SMALLEST_TO_COMPRESS || headers['content-encoding']) return false;
  return /^text\/|json|xml|javascript/i.test(headers['content-type'] ?? '');
}

async function through(stream: CompressionStream | DecompressionStream, bytes: Bytes): Promise<Bytes> {
  return new Uint8Array(await new Response(new Blob([bytes]).stream().pipeThrough(stream)).arrayBuffer());
}

export async function encodeEntry(entry: Entry): Promise<Bytes> {
  if (entry.kind === 'variants') return frame('RCE1', entry, new Uint8Array());
  const { body, ...head } = entry;
  const gzipped = isCompressible(entry);
  return frame(
    'RCE1',
    { ...head, gzipped },
    gzipped ? await through(new CompressionStream('gzip'), body) : body,
  );
}

/** Nothing, if the bytes are not an entry that this release wrote. */
export async function decodeEntry(bytes: Bytes): Promise<Entry | undefined> {
  const framed = unframe<Head>('RCE1', bytes);
  if (!framed) return undefined;
  if (framed.head.kind === 'variants') return framed.head;
  const { gzipped, ...head } = framed.head;
  return {
    ...head,
    body: gzipped ? await through(new DecompressionStream('gzip'), framed.body) : framed.body,
  };
}
