import { isRecord } from '../contract/options.ts';
import type { InvalidateOptions } from '../contract/types.ts';
import { RoutecacheError } from '../util/errors.ts';

/** What a page can be purged by, or what a purge names. Paths are canonical. */
export interface PurgeScope {
  tags: string[];
  paths: string[];
}

/** As many layers of percent-encoding as Astro's router takes off. */
const MAX_DECODINGS = 10;

function decodeFully(text: string): string {
  for (let layer = 0; layer < MAX_DECODINGS && text.includes('%'); layer++) {
    text = text.replace(/(?:%[\da-f]{2})+/gi, (escapes) => {
      try {
        return decodeURIComponent(escapes);
      } catch {
        return escapes.toUpperCase();
      }
    });
  }
  return text;
}

const PLAIN_PATH = /^(?:\/[\w.~-]+)+$/;

/** One spelling for a path, whether typed or percent-encoded, with or without its trailing slash. */
export function canonicalPath(path: string): string {
  if (PLAIN_PATH.test(path)) return path;
  const segments = path.split('/').filter(Boolean);
  return `/${segments.map((segment) => decodeFully(segment).normalize().replaceAll('/', '%2F')).join('/')}`;
}

function pathsMeantBy(path: string): string[] {
  if (PLAIN_PATH.test(path)) return [path];
  if (/^https?:\/\//i.test(path) && URL.canParse(path)) return [canonicalPath(new URL(path).pathname)];
  // In `/what?now` the mark may start a query, or be part of a typed path. Both go.
  const beforeQuery = path.replace(/[?#].*/s, '');
  return [...new Set([canonicalPath(path), canonicalPath(beforeQuery)])];
}

/** Reads `invalidate()`'s argument. A purge that would quietly miss its pages is an error. */
export function purgeScope(
  provider: string,
  options: InvalidateOptions,
  morePaths: string[] = [],
): PurgeScope {
  const refuse = (problem: string): never => {
    throw new RoutecacheError('ROUTECACHE_BAD_PURGE', provider, `Nothing was purged: ${problem}.`);
  };
  if (!isRecord(options) || 'tag' in options || 'paths' in options) {
    refuse('invalidate() takes { tags }, { path } or both');
  }
  const path = options.path ?? '';
  const tags: unknown[] = [options.tags ?? []].flat();
  if (typeof path !== 'string') refuse('`path` must be one string');
  // Numeric ids are common as tags, and pages get them as text too.
  if (!tags.every((tag) => typeof tag === 'string' || typeof tag === 'number')) {
    refuse('`tags` must be a string or a list of strings');
  }
  const paths = [path as string, ...morePaths].filter(Boolean);
  return { tags: [...new Set(tags.map(String))], paths: [...new Set(paths.flatMap(pathsMeantBy))] };
}

/** Tags and paths as one list for a store, which need not know the difference. */
export function marksOf({ tags, paths }: PurgeScope): string[] {
  return [...paths.map((path) => `p${path}`), ...tags.map((tag) => `t${tag}`)];
}
