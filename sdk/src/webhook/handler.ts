import { internalsOf, receipts } from '../contract/internals.ts';
import { badOption, checkOptions, type OptionRule, option } from '../contract/options.ts';
import type { InvalidateOptions, WaitUntil } from '../contract/types.ts';
import { markOwnRoute } from '../exchange/exchange.ts';
import { asLiteralPath } from '../policy/purge.ts';
import { REPEAT_AFTER } from '../purges/repeats.ts';
import { describeFailure } from '../util/errors.ts';
import { createReporter } from '../util/log.ts';
import { inBatches, inParallel } from '../util/parallel.ts';
import { keepAlive } from '../util/platform.ts';
import { unref } from '../util/time.ts';
import { parseObject, readBody } from './body.ts';
import {
  type Purge,
  purgeInBody,
  purgeInUrl,
  type Rejection,
  refusalOutside,
  softnessIn,
} from './request.ts';
import { carriesSecret, readSecret, type SecretOptions } from './secret.ts';
import { signatureOf } from './signatures.ts';

export interface RevalidateOptions extends SecretOptions {
  /** Seconds after which the purge is sent again, softly, since a CMS's own API may lag. Default: 10. */
  repeatAfter?: number | false;
  /** The site's base path. With it, a path outside it is refused. The integration sets it. */
  base?: string;
  /** Keeps a serverless instance alive for that second purge. Netlify's and Vercel's are found without it. */
  waitUntil?: WaitUntil;
}

/** A host, a provider, a request's cache, or anything else that can purge. */
export interface Purger {
  invalidate(options: InvalidateOptions): Promise<void>;
  /** False on `Astro.cache` under `astro dev`, where nothing is cached. */
  enabled?: boolean;
}

export const repeatAfterRule: OptionRule = {
  expected: 'a whole number of seconds, from 1 to 600, or false',
  accepts: (value) => value === false || (option.count.accepts(value) && (value as number) <= 600),
};

const RULES = { secretEnv: option.variable, repeatAfter: repeatAfterRule, base: option.text };

/** WooCommerce sends this, with no signature, when a webhook is saved. */
const PING = /^webhook_id=\d+$/;

/** What the test buttons of Strapi and Prismic send. */
const isTest = (body?: Record<string, unknown>): boolean =>
  body?.event === 'trigger-test' || body?.type === 'test-trigger';

const TEST_ANSWER = { revalidated: false, message: 'The test has reached the site. Nothing was purged.' };

/** Each batch is a purge with a deadline of its own. */
const BATCH = 1000;

const report = /* @__PURE__ */ createReporter('revalidate');

/** Resolves with the receipt of each call that a provider of ours has got. */
async function carryOut(cache: Purger, { paths, tags, ...how }: Purge): Promise<{ reached?: number }[]> {
  // Astro's contract has one path a call. Our providers take more along, which matters under a rate limit.
  const { purge } = internalsOf(cache.invalidate) ?? {};
  const [pathBatches, tagBatches] = [inBatches(paths.map(asLiteralPath), BATCH), inBatches(tags, BATCH)];
  const calls: InvalidateOptions[] = [];
  for (let index = 0; index < Math.max(pathBatches.length, tagBatches.length, 1); index++) {
    const [path, ...more] = pathBatches[index] ?? [];
    const first = how.all ? how : { tags: tagBatches[index] ?? [], ...how, ...(path && { path }) };
    const rest = purge ? [] : more.map((each) => ({ path: each, ...how }));
    await (purge ? purge(first, more) : cache.invalidate(first));
    await inParallel(rest, (each) => cache.invalidate(each));
    calls.push(first, ...rest);
  }
  return calls.flatMap((call) => receipts.get(call) ?? []);
}

function repeatLater(
  cache: Purger,
  purge: Purge,
  { repeatAfter, logger, waitUntil }: RevalidateOptions,
): void {
  // A CDN provider repeats every purge itself.
  const seconds = repeatAfter ?? (internalsOf(cache.invalidate)?.finish ? false : REPEAT_AFTER);
  if (!seconds) return;
  const repeated = new Promise((resolve) => unref(setTimeout(resolve, seconds * 1000)))
    .then(() => carryOut(cache, { ...purge, soft: true }))
    .catch((failure) => report(logger, 'repeat', `The second purge failed: ${describeFailure(failure)}`));
  keepAlive(repeated, waitUntil);
}

function answer(status: number, body: object, headers?: Record<string, string>): Response {
  return Response.json(body, { status, headers: { 'cache-control': 'no-store', ...headers } });
}

function reject({ status, ...body }: Rejection, headers?: Record<string, string>): Response {
  return answer(status, { revalidated: false, ...body }, headers);
}

/** Answers a CMS's webhook, whose URL or body says what to purge. */
export async function handleRevalidate(
  request: Request,
  cache: Purger,
  options: RevalidateOptions = {},
): Promise<Response> {
  const { logger, waitUntil: _, ...rest } = options;
  checkOptions('revalidate', rest, RULES);
  markOwnRoute(request);
  if (request.method !== 'POST') return reject({ status: 405, error: 'Use POST.' }, { allow: 'POST' });

  if (typeof cache?.invalidate !== 'function') {
    throw badOption('revalidate', "handleRevalidate() needs a host, a provider or a request's cache.");
  }
  if (request.bodyUsed) {
    throw badOption('revalidate', "The request's body has been read. Read a clone() of the request instead.");
  }

  const bytes = await readBody(request);
  if (!bytes) return reject({ status: 413, error: 'The body is over 1 MB.' });
  if (bytes.length < 40 && PING.test(String.fromCharCode(...bytes))) return answer(200, TEST_ANSWER);
  const body = parseObject(bytes);
  const secret = await readSecret(options);
  const hasSecret = secret !== undefined && carriesSecret(request, secret, body?.secret);
  const signature = secret === undefined ? 'none' : await signatureOf(request, bytes, secret);
  if (!hasSecret && signature !== 'good') {
    const error =
      signature === 'old'
        ? "The signature's time is over an hour from the site's clock. Send the webhook anew."
        : 'Sign the request with the secret, or send it as a bearer token, in the field `secret` or as ?secret=.';
    return reject({ status: 401, error }, { 'www-authenticate': 'Bearer' });
  }
  if (isTest(body)) return answer(200, TEST_ANSWER);

  const query = new URL(request.url).searchParams;
  const inUrl = purgeInUrl(query, bytes);
  const purge = {
    ...(inUrl ?? purgeInBody(body, !hasSecret)),
    ...softnessIn(query, inUrl ? undefined : body),
  };
  if ('error' in purge) return reject({ status: purge.status, error: purge.error, field: purge.field });
  const outside = refusalOutside(options.base ?? '/', purge);
  if (outside) return reject(outside);
  repeatLater(cache, purge, options);
  try {
    const purging = carryOut(cache, purge);
    // A platform may cancel a request whose client has hung up, as a CMS soon does.
    keepAlive(Promise.allSettled([purging]), options.waitUntil);
    const done = await purging;
    // Another's provider takes a purge of everything for an empty one, and resolves.
    if (purge.all && done.length === 0 && cache.enabled !== false)
      return reject({ status: 501, error: "This site's provider cannot purge everything.", field: 'all' });
    const reached = done.reduce((sum, { reached = Number.NaN }) => sum + reached, 0);
    const isCounted = query.has('count') && done.length > 0 && reached >= 0;
    return answer(200, { revalidated: true, ...purge, matched: isCounted ? reached : undefined });
  } catch (failure) {
    const error = describeFailure(failure);
    report(logger, 'purge', error);
    return reject({ status: 502, error });
  }
}
