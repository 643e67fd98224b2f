// What a webhook's request asks to be purged: its URL says so, or else its body.
import { looksLikePattern, PATTERN_REMEDY } from '../policy/purge.ts';
import type { Bytes } from '../util/bytes.ts';
import { parseJson, withExactNumbers } from './body.ts';
import { expand, isWellFormed } from './placeholders.ts';

const MAX_ITEMS = 1000;
const FIELDS = ['paths', 'tags', 'all'];

export interface Purge {
  paths: string[];
  tags: string[];
  all?: true;
}

/** Why a request purges nothing. */
export interface Rejection {
  status: number;
  error: string;
  field?: string;
}

const bad = (field: string, problem: string): Rejection => ({
  status: 400,
  error: `\`${field}\` ${problem}.`,
  field,
});

const isPath = (item: unknown): boolean =>
  typeof item === 'string' && (item.startsWith('/') || (/^https?:\/\//i.test(item) && URL.canParse(item)));

// Numeric ids are common as tags. A very long one has been rounded by now, and would purge another's pages.
const isTag = (item: unknown): boolean =>
  typeof item === 'string' || (typeof item === 'number' && Math.abs(item) <= Number.MAX_SAFE_INTEGER);

function checked(paths: unknown[], tags: unknown[]): Purge | Rejection {
  if (paths.length + tags.length > MAX_ITEMS)
    return { status: 413, error: 'There are over 1,000 paths and tags.' };
  if (!paths.every(isPath))
    return bad('paths', 'must be a list of paths that start with "/", or of full URLs');
  if (!tags.every(isTag)) return bad('tags', 'must be a list of strings, or of numbers of up to 15 digits');
  const pathOf = (item: string): string => (item.startsWith('/') ? item : new URL(item).pathname);
  return { paths: [...new Set((paths as string[]).map(pathOf))], tags: [...new Set(tags.map(String))] };
}

function refusalOfPatterns(paths: string[]): Rejection | undefined {
  const pattern = paths.find(looksLikePattern);
  return pattern === undefined
    ? undefined
    : bad('paths', `has ${JSON.stringify(pattern)}, which looks like a pattern. ${PATTERN_REMEDY}`);
}

/** Ignoring these would answer 200 to a purge that did not happen. */
function refusalOfSingulars(has: (field: string) => boolean): Rejection | undefined {
  const singular = ['path', 'tag'].find((field) => has(field) && !has(`${field}s`));
  return singular === undefined ? undefined : bad(singular, `must be spelt \`${singular}s\``);
}

const EVERYTHING: Purge = { paths: [], tags: [], all: true };

/** Nothing, if the URL does not say what to purge. */
export function purgeInUrl(query: URLSearchParams, bytes: Bytes): Purge | Rejection | undefined {
  const slip = refusalOfSingulars((field) => query.has(field));
  if (slip || !FIELDS.some((field) => query.has(field))) return slip;
  const all = query.get('all') ?? 'false';
  if (['', 'true', '1'].includes(all)) return EVERYTHING;
  if (!['false', '0'].includes(all)) return bad('all', 'takes no value, as in ?all');

  const templatesOf = (field: string): string[] =>
    query
      .getAll(field)
      .flatMap((list) => list.split(',').map((item) => item.trim()))
      .filter(Boolean);
  const body = parseJson(bytes, withExactNumbers);
  const found = { paths: [] as string[], tags: [] as string[] };
  for (const field of ['paths', 'tags'] as const) {
    for (const template of templatesOf(field)) {
      if (!isWellFormed(template))
        return bad(
          field,
          `has ${JSON.stringify(template)}, whose braces make no placeholder such as {entry.id}`,
        );
      const texts = expand(template, body, MAX_ITEMS);
      if ('missing' in texts) {
        return bad(
          texts.missing,
          body === undefined ? 'needs a body of JSON in UTF-8' : 'finds no text or number in the body',
        );
      }
      found[field] = found[field].concat(texts).slice(0, MAX_ITEMS + 1);
    }
  }
  if (found.paths.length + found.tags.length === 0)
    return bad('paths', 'or `tags` in the URL must have a value');
  // Only the templates, since a `*` that comes from the body is part of a slug.
  return refusalOfPatterns(templatesOf('paths')) ?? checked(found.paths, found.tags);
}

/** A CMS's own record may have `tags` of its own, and purging those would look like success. Sanity's have a `_rev`. */
function isRecordOfCms(body: Record<string, unknown>, isOnlySigned: boolean): boolean {
  if ('paths' in body) return false;
  return '_rev' in body || (isOnlySigned && Object.keys(body).some((field) => !FIELDS.includes(field)));
}

/** Other fields are ignored, as a CMS may add some of its own. `isOnlySigned`: the request did not carry the secret. */
export function purgeInBody(
  body: Record<string, unknown> | undefined,
  isOnlySigned: boolean,
): Purge | Rejection {
  const hint = 'in the body or in the URL, as in ?tags=posts';
  if (!body)
    return bad(
      'body',
      `must be a JSON object in UTF-8, such as { "paths": ["/"], "tags": [] }, unless the URL says what to purge`,
    );
  if (isRecordOfCms(body, isOnlySigned)) {
    return bad(
      'body',
      "is a record of the CMS's own, which does not say what to purge. Say that in the URL, as in ?tags=post:{id}",
    );
  }
  const slip = refusalOfSingulars((field) => field in body);
  if (slip) return slip;
  if (typeof (body.all ?? false) !== 'boolean') return bad('all', 'must be true or false, without quotes');
  if (body.all) return EVERYTHING;
  if ((body.paths ?? body.tags ?? undefined) === undefined)
    return bad('paths', `or \`tags\` or \`all\` must be given, ${hint}`);

  // A projection of the old and the new slug has a null for the one that does not exist.
  const paths = [body.paths ?? []].flat();
  const purge = checked(
    paths.some(isPath) ? paths.filter((path) => path !== null) : paths,
    [body.tags ?? []].flat(),
  );
  return 'error' in purge ? purge : (refusalOfPatterns(purge.paths) ?? purge);
}
