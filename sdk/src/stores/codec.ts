import type { PageSummary } from '../contract/status.ts';
import type { Entry, Page, StoredValue, VariantIndex } from '../engine/store/contract.ts';
import { isCompressible } from '../http/compression.ts';
import { type Bytes, fromBase64, toBase64 } from '../util/bytes.ts';
import { gzip } from '../util/gzip.ts';
import { frame, unframe } from './frame.ts';

type Head =
  VariantIndex | ((Omit<Page, 'body' | 'gzip'> | Omit<StoredValue, 'body' | 'gzip'>) & { gzipped: boolean });

const OF_A_VALUE = { 'content-type': 'application/json' };

export async function encodeEntry(entry: Entry): Promise<Bytes> {
  if (entry.kind === 'variants') return frame('RCE5', entry, new Uint8Array());
  const { body, gzip: ready, ...head } = entry;
  const headers = head.kind === 'page' ? head.headers : OF_A_VALUE;
  const gzipped = ready ?? (isCompressible(headers, body.length) ? await gzip(body) : undefined);
  return frame('RCE5', { ...head, gzipped: gzipped !== undefined }, gzipped ?? body);
}

/** Nothing, if the bytes are not an entry that this release wrote. Text is left packed, as it may go out so. */
export function decodeEntry(bytes: Bytes): Entry | undefined {
  const framed = unframe<Head>('RCE5', bytes);
  if (!framed) return undefined;
  if (framed.head.kind === 'variants') return framed.head;
  const { gzipped, ...head } = framed.head;
  return gzipped ? { ...head, body: new Uint8Array(), gzip: framed.body } : { ...head, body: framed.body };
}

export function encodeLabel(build: string, summary: PageSummary): string {
  return toBase64(frame('RCL1', { build, summary }, new Uint8Array()));
}

/** Nothing for a page of another build, which this one would not serve. */
export function decodeLabel(build: string, label: string): PageSummary | undefined {
  const head = unframe<{ build: string; summary: PageSummary }>('RCL1', fromBase64(label))?.head;
  return head?.build === build ? head.summary : undefined;
}
