import { internalsOf } from '../contract/internals.ts';
import { badOption, checkOptions, option } from '../contract/options.ts';
import type { InvalidateOptions, Logger } from '../contract/types.ts';
import { digest } from '../util/bytes.ts';
import { readEnv } from '../util/env.ts';
import { describeFailure } from '../util/errors.ts';
import { createReporter } from '../util/log.ts';
import { inParallel } from '../util/parallel.ts';
import { parseObject, type Rejection, readBody, readPurge, TOO_LARGE } from './request.ts';

export interface RevalidateOptions {
  /** The environment variable that holds the secret. Default: `ROUTECACHE_REVALIDATE_SECRET`. */
  secretEnv?: string;
  /** Default: the console. */
  logger?: Logger;
}

interface Purger {
  invalidate(options: InvalidateOptions): Promise<void>;
}

const report = /* @__PURE__ */ createReporter('revalidate');

/** Compares hashes, digit by digit to the end, so that the time says nothing of the secret or its length. */
async function isSecret(given: unknown, secret: string): Promise<boolean> {
  if (typeof given !== 'string') return false;
  const [one, other] = await Promise.all([digest(given.trim()), digest(secret)]);
  let difference = 0;
  for (let index = 0; index < one.length; index++)
    difference |= one.charCodeAt(index) ^ other.charCodeAt(index);
  return difference === 0;
}

/** Astro's contract has one path a call. Our providers take the rest along, which matters under a rate limit. */
async function purgeAll(cache: Purger, [path, ...more]: string[], tags: string[]): Promise<void> {
  const first = { tags, ...(path && { path }) };
  const purge = internalsOf(cache.invalidate)?.purge;
  if (purge) return purge(first, more);
  await cache.invalidate(first);
  await inParallel(more, (each) => cache.invalidate({ path: each }));
}

function answer(status: number, body: object, headers?: Record<string, string>): Response {
  return Response.json(body, { status, headers: { 'cache-control': 'no-store', ...headers } });
}

function reject({ status, ...body }: Rejection, headers?: Record<string, string>): Response {
  return answer(status, { revalidated: false, ...body }, headers);
}

/** Answers a CMS's webhook, which posts `{ paths, tags }`. `cache` is a host, a provider or a request's cache. */
export async function handleRevalidate(
  request: Request,
  cache: Purger,
  options: RevalidateOptions = {},
): Promise<Response> {
  const { logger, ...rest } = options;
  checkOptions('revalidate', rest, { secretEnv: option.variable });
  const { secretEnv = 'ROUTECACHE_REVALIDATE_SECRET' } = rest;
  if (request.method !== 'POST') return reject({ status: 405, error: 'Use POST.' }, { allow: 'POST' });

  if (typeof cache?.invalidate !== 'function') {
    throw badOption('revalidate', "handleRevalidate() needs a host, a provider or a request's cache.");
  }
  if (request.bodyUsed) {
    throw badOption('revalidate', "The request's body has been read. Read a clone() of the request instead.");
  }

  const bytes = await readBody(request);
  if (!bytes) return reject(TOO_LARGE);
  const body = parseObject(bytes);
  const secret = await readEnv(secretEnv);
  if (!secret) report(logger, 'secret', `${secretEnv} is not set, so every request is refused.`);
  const bearer = /^Bearer +(.+)$/i.exec(request.headers.get('authorization') ?? '')?.[1];
  if (!secret || !((await isSecret(bearer, secret)) || (await isSecret(body?.secret, secret)))) {
    const error = 'Send the secret as a bearer token, or in the field `secret`.';
    return reject({ status: 401, error }, { 'www-authenticate': 'Bearer' });
  }

  const purge = readPurge(body);
  if ('error' in purge) return reject(purge);
  try {
    await purgeAll(cache, purge.paths, purge.tags);
  } catch (failure) {
    const error = describeFailure(failure);
    report(logger, 'purge', error);
    return reject({ status: 502, error });
  }
  return answer(200, { revalidated: true, ...purge });
}
