import { internalsBehind, internalsOf } from '../contract/internals.ts';
import { badOption, checkOptions, option } from '../contract/options.ts';
import type { StatusSource } from '../contract/status.ts';
import { fromBase64 } from '../util/bytes.ts';
import type { Purger } from '../webhook/handler.ts';
import { carriesSecret, readSecret, type SecretOptions } from '../webhook/secret.ts';
import { toPage } from './page.ts';
import { toPrometheus } from './prometheus.ts';
import { reportOf } from './report.ts';

export type StatusOptions = SecretOptions;

const TYPES: Record<string, string> = {
  json: 'application/json',
  prometheus: 'text/plain; version=0.0.4; charset=utf-8',
  html: 'text/html; charset=utf-8',
};

const HEADERS = {
  'cache-control': 'no-store',
  'content-security-policy':
    "default-src 'none'; style-src 'unsafe-inline'; img-src data:; frame-ancestors 'none'",
  // The URL may hold the secret.
  'referrer-policy': 'no-referrer',
  'x-content-type-options': 'nosniff',
};

function reject(status: number, error: string, headers?: Record<string, string>): Response {
  return Response.json({ error }, { status, headers: { ...HEADERS, ...headers } });
}

/** A browser asks its user for a name and a password. The password is the secret, and the name may be anything. */
function passwordOf({ headers }: Request): string | undefined {
  const encoded = /^Basic +(.+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  return encoded && /:(.*)/s.exec(new TextDecoder().decode(fromBase64(encoded)))?.[1];
}

function formatFor({ headers }: Request): string {
  const accept = headers.get('accept') ?? '';
  if (accept.includes('text/html')) return 'html';
  return /openmetrics|text\/plain/.test(accept) && !accept.includes('application/json')
    ? 'prometheus'
    : 'json';
}

/** Only `Astro.cache` has to be asked with an empty purge, which another's provider might take for one of everything. */
async function sourceBehind(cache: Purger): Promise<StatusSource | undefined> {
  const isProvider = 'name' in cache;
  return (internalsOf(cache.invalidate) ?? (isProvider ? internalsOf(cache) : await internalsBehind(cache)))
    ?.status;
}

/** Answers with what the cache has counted and what it holds. `cache` is a host, a provider or a request's cache. */
export async function handleStatus(
  request: Request,
  cache: Purger,
  options: StatusOptions = {},
): Promise<Response> {
  const { logger: _, ...rest } = options;
  checkOptions('status', rest, { secretEnv: option.variable });
  if (typeof cache?.invalidate !== 'function') {
    throw badOption('status', "handleStatus() needs a host, a provider or a request's cache.");
  }
  if (request.method !== 'GET' && request.method !== 'HEAD')
    return reject(405, 'Use GET.', { allow: 'GET, HEAD' });
  const secret = await readSecret(options);
  if (!secret || !(await carriesSecret(request, secret, passwordOf(request)))) {
    const error = 'Send the secret as a bearer token, as the password, or as ?secret=.';
    return reject(401, error, { 'www-authenticate': 'Basic realm="Cache status", charset="UTF-8"' });
  }

  const query = new URL(request.url).searchParams;
  const format = query.get('format') ?? formatFor(request);
  if (!Object.hasOwn(TYPES, format)) return reject(400, '`format` must be json, prometheus or html.');
  // A listing reads a key or three for each page, which a scraper should not do unasked.
  const [offset, limit] = [
    query.get('offset') ?? '0',
    query.get('limit') ?? (format === 'prometheus' ? '0' : '100'),
  ];
  if (!/^\d{1,9}$/.test(offset)) return reject(400, '`offset` must be a whole number.');
  if (!/^(?:\d{1,3}|1000)$/.test(limit)) return reject(400, '`limit` must be a whole number from 0 to 1000.');

  if (cache.enabled === false)
    return reject(501, 'Nothing is cached under astro dev. Build the site, and run that.');
  const status = await sourceBehind(cache);
  if (!status) return reject(501, "This site's provider is not built on Routecache, and counts nothing.");
  const report = await reportOf(
    status,
    Number(limit) > 0 ? { offset: Number(offset), limit: Number(limit) } : undefined,
  );
  const body =
    format === 'html'
      ? toPage(report, query)
      : format === 'prometheus'
        ? toPrometheus(report)
        : JSON.stringify(report);
  return new Response(body, { headers: { ...HEADERS, 'content-type': TYPES[format] as string } });
}
