import { isRecord } from '../contract/options.ts';
import type { InvalidateOptions } from '../contract/types.ts';
import { RoutecacheError } from '../util/errors.ts';
import { quoted } from '../util/log.ts';
import { DIRECTIVES, isTag } from './directives.ts';

/** What a page can be purged by, or what a purge names. Paths are canonical. */
export interface PurgeScope {
  tags: string[];
  paths: string[];
  /** Every page has this, so purging it purges everything, at the cost of one tag. */
  all?: boolean;
  soft?: boolean;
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

/** As in `/blog/*`, `/blog/[slug]` or `/blog/:slug`. A query is no part of what a path purges. */
export const looksLikePattern = (path: string): boolean => /^[^?]*(?:\*|\/\[[^/]*\]|\/:[a-z])/i.test(path);

/** For a real path, such as a slug from a CMS, that would be refused as a pattern. */
export const asLiteralPath = (path: string): string =>
  looksLikePattern(path) ? path.replace(/[*[:]/g, (mark) => `%${mark.charCodeAt(0).toString(16)}`) : path;

/** A page's path has the site's `base`, so any other would purge nothing. */
export const isOutside = (base: string, path: string): boolean =>
  !pathsMeantBy(path).some((each) => `${each}/`.startsWith(canonicalPath(base).replace(/\/?$/, '/')));

export const PATTERN_REMEDY =
  'A path is exact. Give those pages a tag and purge that, or purge everything with `all`. If the path really has such a character, percent-encode it, and twice if it stands in the URL of a webhook';

/** A cache hint or `cache.options` may be passed as it is, for the sake of its tags. */
const KNOWN_FIELDS = ['path', 'all', 'soft', ...DIRECTIVES];
const USAGE = 'invalidate() takes { tags }, { path }, both, or { all: true }';

/** Reads `invalidate()`'s argument. A purge that would quietly miss its pages is an error. `leftOut` says why a part of it does not count. */
export function purgeScope(
  provider: string,
  options: InvalidateOptions,
  morePaths: string[] = [],
  base = '/',
): PurgeScope & { leftOut?: string } {
  const refuse = (problem: string): never => {
    throw new RoutecacheError('ROUTECACHE_BAD_PURGE', provider, `Nothing was purged: ${problem}.`);
  };
  if (!isRecord(options) || 'tag' in options || 'paths' in options) refuse(USAGE);
  const path = options.path ?? '';
  const tags: unknown[] = [options.tags ?? []].flat();
  if (typeof path !== 'string') refuse('`path` must be one string');
  if (!tags.every(isTag)) refuse('`tags` must be a string or a list of strings');
  for (const flag of ['all', 'soft'] as const)
    if (typeof (options[flag] ?? false) !== 'boolean') refuse(`\`${flag}\` must be true or false`);
  const paths = [path as string, ...morePaths].filter(Boolean);

  const unknown = Object.keys(options).find((field) => !KNOWN_FIELDS.includes(field));
  const problem = unknown && `there is no field ${quoted(unknown)}. ${USAGE}`;
  // Beside a list that happens to be empty it is no error, or whether a call throws would depend on its data.
  if (problem && !['tags', 'path', 'all'].some((field) => field in options)) refuse(problem);
  const pattern = paths.find(looksLikePattern)?.replace(/\?.*/s, '');
  if (pattern) refuse(`the path ${quoted(pattern)} looks like a pattern. ${PATTERN_REMEDY}`);
  const outside = paths.find((each) => isOutside(base, each))?.replace(/\?.*/s, '');
  if (outside) refuse(`the path ${quoted(outside)} lacks the site's base. Begin it with ${base}`);
  const how = { ...(options.soft && { soft: true }), ...(problem && { leftOut: problem }) };
  if (options.all) return { tags: [], paths: [], all: true, ...how };
  return { ...how, tags: [...new Set(tags.map(String))], paths: [...new Set(paths.flatMap(pathsMeantBy))] };
}

/** Every page and value has this mark. */
export const ALL = 'all';
/** Every purge names this mark. It is for what nobody can tag, such as the 404 of a page that does not exist yet. */
export const ANY_PURGE = 'any';

/** Tags and paths as one list for a store, which need not know the difference. */
export function marksOf({ tags, paths, all }: PurgeScope): string[] {
  return [...paths.map((path) => `p${path}`), ...tags.map((tag) => `t${tag}`), ...(all ? [ALL] : [])];
}

const among = (marks: string[], kind: 'p' | 't'): string[] =>
  marks.filter((mark) => mark[0] === kind).map((mark) => mark.slice(1));

export const tagsAmong = (marks: string[]): string[] => among(marks, 't');

export const scopeOf = (marks: string[]): PurgeScope =>
  marks.includes(ALL)
    ? { tags: [], paths: [], all: true }
    : { tags: among(marks, 't'), paths: among(marks, 'p') };

/** A 404, a 410 or a redirect, in whose place a page may be published. */
export const standsForNoPage = (status: number): boolean => status >= 300 && status !== 304;

/** The paths whose purge reaches a page: its own, and those that its request was rewritten to. */
export const pathsOfPage = (pathname: string, rewrites: string[]): string[] => [
  ...new Set([pathname, ...rewrites].filter(Boolean).map((path) => canonicalPath(path.replace(/\?.*/s, '')))),
];

export const isEmpty = ({ tags, paths, all }: PurgeScope): boolean =>
  !all && tags.length + paths.length === 0;

/** A path from the root, or a full URL, going by how it begins. */
export const looksLikeUrl = (text: string): boolean => /^(?:https?:\/\/|\/)/i.test(text);
