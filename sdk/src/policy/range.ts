import type { HeaderReader } from './headers.ts';

/** Both ends count. */
export interface ByteRange {
  first: number;
  last: number;
}

/** Nothing means the whole body. RFC 9110 allows that for a header that is malformed or has several ranges. */
export function parseRange(header: string, size: number): ByteRange | 'unsatisfiable' | undefined {
  const [, from, to] = /^bytes=\s*(\d*)-(\d*)\s*$/i.exec(header) ?? [];
  if (!from && !to) return undefined;
  if (from && to && Number(to) < Number(from)) return undefined;
  const first = from ? Number(from) : Math.max(0, size - Number(to));
  const last = from && to ? Math.min(Number(to), size - 1) : size - 1;
  return first <= last ? { first, last } : 'unsatisfiable';
}

/** The `Range` that applies to a page. With `If-Range`, the client wants a part only of the very body that it began. */
export function rangeAskedOf(etag: string | undefined, request: HeaderReader): string | undefined {
  const range = request.get('range');
  if (range === null) return undefined;
  const begun = request.get('if-range');
  return begun === null || (begun === etag && !begun.startsWith('W/')) ? range : undefined;
}
