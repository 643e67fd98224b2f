import type { PurgeScope } from '../policy/purge.ts';
import { checksum, utf8 } from '../util/bytes.ts';

/** Vercel's limit, which is the lowest. */
const LONGEST_TAG = 256;
const HASH_DIGITS = 16;

/** Capitals are escaped too, since most platforms ignore case. So are `=` and `~`, which we give a meaning. */
function escapeText(text: string): string {
  return text.replace(/[^a-z\d_.:/-]+/g, (run) =>
    Array.from(utf8(run), (byte) => `%${byte.toString(16).padStart(2, '0')}`).join(''),
  );
}

/** Two tags with one hash would purge each other's pages, which costs a miss and no more. */
function shorten(tag: string): string {
  if (tag.length <= LONGEST_TAG) return tag;
  const halves = [utf8(tag), utf8(tag).reverse()].map((bytes) =>
    checksum(bytes).toString(16).padStart(8, '0'),
  );
  return `${tag.slice(0, LONGEST_TAG - HASH_DIGITS - 1)}~${halves.join('')}`;
}

/** A tag as every CDN provider spells it. Lower-case letters, digits and `_.:/-` stay as they are. */
export function encodeTag(tag: string): string {
  return shorten(escapeText(tag)) || '%';
}

/** Our own tags come first, so that they would be the last to go if a platform ever cut the list. */
export function encodeScope({ tags, paths, all }: PurgeScope): string[] {
  const ofPaths = paths.map((path) => shorten(`path=${escapeText(path)}`));
  return [...new Set([...ofPaths, ...(all ? ['pages=all'] : []), ...tags.map(encodeTag)])];
}

/**
 * Whether a tag can also go out as it was written, for purges through the vendor's own API. It must be one tag to
 * every CDN, and no other tag's encoding. Where case is ignored, `Hat` would go with a purge of `hat`.
 */
export function canGoPlain(tag: string, mayHaveCapitals: boolean): boolean {
  return (
    tag.length <= LONGEST_TAG &&
    /^[\w!#$&'()+./:?@[\]^{}-]+$/.test(tag) &&
    (mayHaveCapitals || !/[A-Z]/.test(tag))
  );
}
