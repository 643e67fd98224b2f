// What people pass to `cache.set()` and `cache.invalidate()`, where Astro would silently do something else.
import { isRecord } from '../contract/options.ts';
import type { InvalidateOptions, LiveDataEntry } from '../contract/types.ts';
import { RoutecacheError } from '../util/errors.ts';
import { MAX_TAGS } from './limits.ts';

export const DIRECTIVES: string[] = ['maxAge', 'swr', 'tags', 'etag', 'lastModified'];

export const isLiveEntry = (input: unknown): input is LiveDataEntry =>
  isRecord(input) && 'id' in input && 'data' in input;

/** Numeric ids are common as tags, and count as text. */
export const isTag = (tag: unknown): boolean => typeof tag === 'string' || typeof tag === 'number';

/** The argument of `set()` as it was meant. A lone tag would be taken letter by letter, and could not be purged. */
export function mendDirectives(input: unknown): unknown {
  if (isLiveEntry(input)) return input.cacheHint ? mendDirectives(input.cacheHint) : input;
  if (!isRecord(input)) return input;
  return isTag(input.tags) ? { ...input, tags: [input.tags] } : input;
}

/** A field that `set()` does not have. With a mistyped `tag`, the page could not be purged. */
export function unknownFieldIn(directives: unknown): string | undefined {
  if (!isRecord(directives) || isLiveEntry(directives)) return undefined;
  return Object.keys(directives).find((field) => !DIRECTIVES.includes(field));
}

/** The argument of `invalidate()`, with a live entry's tags in its place. */
export function purgeMeantBy(input: InvalidateOptions | LiveDataEntry): InvalidateOptions {
  if (!isLiveEntry(input)) return input;
  const tags = [input.cacheHint?.tags ?? []].flat();
  if (tags.length > 0) return { tags };
  throw new RoutecacheError(
    'ROUTECACHE_BAD_PURGE',
    'invalidate',
    'Nothing was purged: the entry has no tags. Have its loader return `cacheHint: { tags }`, or write invalidate({ tags }) or invalidate({ path }).',
  );
}

/**
 * `tags`, and then as many of the hinted ones as there is room for. The hints take turns, so that a large collection's
 * entries crowd out no other's first tag.
 */
export function withHints(tags: string[], hints: string[][] = []): string[] {
  const all = new Set(tags);
  for (let index = 0, lists = hints; lists.length > 0 && all.size < MAX_TAGS; index++) {
    lists = lists.filter((list) => index < list.length);
    for (const list of lists) if (all.size < MAX_TAGS) all.add(list[index] as string);
  }
  return [...all];
}
