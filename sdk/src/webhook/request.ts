import { isRecord } from '../contract/options.ts';
import { concat } from '../util/bytes.ts';

const MAX_BYTES = 1024 * 1024;
const MAX_ITEMS = 1000;

/** Why a request purges nothing. */
export interface Rejection {
  status: number;
  error: string;
  field?: string;
}

export const TOO_LARGE: Rejection = { status: 413, error: 'The body is over 1 MB.' };

/** Stops reading at the limit, since anyone can send a body. */
export async function readBody({ body, headers }: Request): Promise<Uint8Array | undefined> {
  if (Number(headers.get('content-length')) > MAX_BYTES) return undefined;
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= MAX_BYTES; ) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return concat(chunks);
    chunks.push(chunk);
    size += chunk.length;
  }
  // Not cancelled: in Node that would cut the connection before the answer.
  return undefined;
}

export function parseObject(bytes: Uint8Array): Record<string, unknown> | undefined {
  try {
    const value: unknown = JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes));
    return isRecord(value) ? value : undefined;
  } catch {
    return undefined;
  }
}

const isPath = (item: unknown): boolean =>
  typeof item === 'string' && (item.startsWith('/') || (/^https?:\/\//i.test(item) && URL.canParse(item)));

// Numeric ids are common as tags. A very long one has been rounded by now, and would purge another's pages.
const isTag = (item: unknown): boolean =>
  typeof item === 'string' || (typeof item === 'number' && Math.abs(item) <= Number.MAX_SAFE_INTEGER);

/** Other fields are ignored, as a CMS sends many of its own. */
export function readPurge(
  body: Record<string, unknown> | undefined,
): { paths: string[]; tags: string[] } | Rejection {
  const bad = (field: string, problem: string): Rejection => ({
    status: 400,
    error: `\`${field}\` ${problem}.`,
    field,
  });
  if (!body) return bad('body', 'must be a JSON object in UTF-8, such as { "paths": ["/"], "tags": [] }');
  // Ignoring these would answer 200 to a purge that did not happen.
  const singular = ['path', 'tag'].find((field) => field in body && !(`${field}s` in body));
  if (singular) return bad(singular, `must be spelt \`${singular}s\``);
  if ((body.paths ?? body.tags ?? undefined) === undefined) return bad('paths', 'or `tags` must be given');
  const [paths, tags] = [[body.paths ?? []].flat(), [body.tags ?? []].flat()];
  if (paths.length + tags.length > MAX_ITEMS)
    return { status: 413, error: 'There are over 1,000 paths and tags.' };
  if (!paths.every(isPath))
    return bad('paths', 'must be a list of paths that start with "/", or of full URLs');
  if (!tags.every(isTag)) return bad('tags', 'must be a list of strings, or of numbers of up to 15 digits');
  const pathOf = (item: string): string => (item.startsWith('/') ? item : new URL(item).pathname);
  return { paths: [...new Set((paths as string[]).map(pathOf))], tags: [...new Set(tags.map(String))] };
}
