import { internalsOf } from '../contract/internals.ts';
import { badOption, checkOptions, option } from '../contract/options.ts';
import { internalsOfAstros } from '../contract/registry.ts';
import type { StatusSource } from '../contract/status.ts';
import { markOwnRoute } from '../exchange/exchange.ts';
import { readEnv } from '../util/env.ts';
import { describeFailure } from '../util/errors.ts';
import type { Purger } from '../webhook/handler.ts';
import type { Rejection } from '../webhook/request.ts';
import { DEFAULT_SECRET_ENV, matches, readSecret, type SecretOptions } from '../webhook/secret.ts';
import { mayView, tokenFor, viewCookie } from './access.ts';
import { renderFresh } from './fresh-render.ts';
import type { Search } from './listing.ts';
import { toPage } from './page.ts';
import { readable } from './page-list.ts';
import { toPrometheus } from './prometheus.ts';
import { purgeInForm } from './purge-form.ts';
import { reportOf } from './report.ts';

export interface StatusOptions extends SecretOptions {
  /** The variable that holds the webhook's secret. The page allows purges only if its own secret is the same. */
  purgeSecretEnv?: string;
}

const TYPES: Record<string, string> = {
  json: 'application/json',
  prometheus: 'text/plain; version=0.0.4; charset=utf-8',
  html: 'text/html; charset=utf-8',
};

const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; form-action 'self'; frame-ancestors 'none'",
  // The URL may hold the secret. With `no-referrer`, a form would have no origin, and Astro would refuse it.
  'referrer-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

function reject(status: number, error: string, headers?: Record<string, string>): Response {
  return Response.json({ error }, { status, headers: { ...HEADERS, ...headers } });
}

function formatFor({ headers }: Request): string {
  const accept = headers.get('accept') ?? '';
  if (accept.includes('text/html')) return 'html';
  return /openmetrics|text\/plain/.test(accept) && !accept.includes('application/json')
    ? 'prometheus'
    : 'json';
}

/** Astro's `cache` does not show its provider. */
async function sourceBehind(cache: Purger): Promise<StatusSource | undefined> {
  return (internalsOf(cache.invalidate) ?? ('name' in cache ? internalsOf(cache) : await internalsOfAstros()))
    ?.status;
}

/** The error, if a parameter is wrong. */
function searchIn(query: URLSearchParams, format: string): Search | string {
  // A listing reads a key or three for each page, which a scraper should not do unasked.
  const [offset, limit] = [
    query.get('offset') ?? '0',
    query.get('limit') ?? (format === 'prometheus' ? '0' : '100'),
  ];
  if (!/^\d{1,9}$/.test(offset)) return '`offset` must be a whole number.';
  if (!/^(?:\d{1,3}|1000)$/.test(limit)) return '`limit` must be a whole number from 0 to 1000.';
  const plain = (text: string): string => readable(text).replaceAll('+', ' ').normalize().toLowerCase();
  // People paste whole URLs, with or without the trailing slash that the page has.
  const typed = (query.get('q') ?? '')
    .trim()
    .replace(/^https?:\/\/[^/]*/i, '')
    .replace(/(?<=.)\/$/, '');
  const [part, tag] = [plain(typed), query.get('tag')];
  const isFound: Search['matches'] = ({ path, tags }) =>
    (!tag || tags.includes(tag)) && (!part || plain(path).includes(part));
  return { offset: Number(offset), limit: Number(limit), matches: isFound };
}

/** Answers with what the cache has counted and what it holds. `cache` is a host, a provider or a request's cache. */
export async function handleStatus(
  request: Request,
  cache: Purger,
  options: StatusOptions = {},
): Promise<Response> {
  const { logger: _, ...rest } = options;
  checkOptions('status', rest, { secretEnv: option.variable, purgeSecretEnv: option.variable });
  if (typeof cache?.invalidate !== 'function') {
    throw badOption('status', "handleStatus() needs a host, a provider or a request's cache.");
  }
  markOwnRoute(request);
  if (!['GET', 'HEAD', 'POST'].includes(request.method))
    return reject(405, 'Use GET.', { allow: 'GET, HEAD, POST' });
  const secret = await readSecret(options);
  if (!secret || !(await mayView(request, secret))) {
    const error = 'Send the secret as a bearer token, as the password, or as ?secret=.';
    return reject(401, error, { 'www-authenticate': 'Basic realm="Cache status", charset="UTF-8"' });
  }
  const mayPurge = secret === (await readEnv(options.purgeSecretEnv ?? DEFAULT_SECRET_ENV));

  const given = new Map(new URL(request.url).searchParams);
  if (request.method === 'POST' && given.has('render')) {
    const fresh = await renderFresh(request);
    return 'error' in fresh ? reject(fresh.status, fresh.error) : Response.json(fresh, { headers: HEADERS });
  }
  const query = new URLSearchParams([...given].filter(([name]) => name !== 'secret' && name !== 'done'));
  const format = query.get('format') ?? formatFor(request);
  if (!Object.hasOwn(TYPES, format)) return reject(400, '`format` must be json, prometheus or html.');
  const search = searchIn(query, format);
  if (typeof search === 'string') return reject(400, search);
  if (cache.enabled === false)
    return reject(501, 'Nothing is cached under astro dev. Build the site, and run that.');
  const source = await sourceBehind(cache);
  if (!source) return reject(501, "This site's provider is not built on Routecache, and counts nothing.");

  let refused: Rejection | undefined;
  if (request.method === 'POST') {
    const purge = mayPurge
      ? await purgeInForm(request, secret)
      : { status: 403, error: 'This secret allows no purges.' };
    const failed = (error: unknown): Rejection => ({
      status: 502,
      error: `The purge failed: ${describeFailure(error)}`,
    });
    refused = 'error' in purge ? purge : await cache.invalidate(purge).then(() => undefined, failed);
    if (!refused) {
      query.set('done', source.counts().latestPurges[0]?.at ?? '');
      return new Response(null, { status: 303, headers: { ...HEADERS, location: `?${query}` } });
    }
    if (format !== 'html') return reject(refused.status, refused.error);
  }

  const report = await reportOf(source, search.limit > 0 ? search : undefined);
  const headers = new Headers({ ...HEADERS, 'content-type': TYPES[format] as string });
  if (format !== 'html')
    return new Response(format === 'json' ? JSON.stringify(report) : toPrometheus(report), { headers });
  if (matches(given.get('secret')?.replaceAll(' ', '+'), secret.replaceAll(' ', '+')))
    headers.set('set-cookie', await viewCookie(request, secret));
  const token = mayPurge ? await tokenFor('purge', secret) : undefined;
  const view = { ...search, query, token, done: given.get('done'), refused: refused?.error };
  return new Response(toPage(report, view), { status: refused?.status, headers });
}
