// Watching a render costs a tenth of a small page. So a busy URL that asks nothing of the cache is watched once a second,
// and in between its response is private, it is not stored, and a first `cached()` only runs its `load`.
import { Exchange, openExchangeOf } from '../exchange/exchange.ts';
import { withMutableHeaders } from '../exchange/response.ts';
import type { Rendered } from '../outcome/outcome.ts';
import { hasOwnControl, markPrivate } from '../policy/caches-in-front.ts';
import { asksForLifetime } from '../policy/lifetime.ts';
import { describeFailure } from '../util/errors.ts';
import { takeOptionsHeader } from './http/render.ts';
import { labelled } from './http/replay.ts';
import type { Visit } from './visit.ts';

const OUTCOME: Rendered = { kind: 'render', forward: 'bypass', refusal: { refused: 'no-lifetime' } };

/** Whether a render had no use for this cache, nor for one in front. */
export function askedNothing(
  { options, values }: Exchange,
  { status, headers }: Pick<Response, 'status' | 'headers'>,
): boolean {
  const hasDirectives = asksForLifetime(options) || Boolean(options.etag ?? options.lastModified);
  const hasHeaders = hasOwnControl(headers) || headers.has('cdn-cache-control');
  return status >= 200 && status < 300 && !hasDirectives && !hasHeaders && values.length === 0;
}

/** Where a host has begun the record already, there is nothing left to save. */
export const mayGoUnwatched = ({ engine, key, context: { request } }: Visit): boolean =>
  !engine.cdn && engine.idleUrls.has(key) && request.method === 'GET' && !openExchangeOf(request);

export async function renderUnwatched(visit: Visit, next: () => Promise<Response>): Promise<Response> {
  const { engine, context } = visit;
  const exchange = new Exchange(visit.request);
  exchange.follow(context.request);
  exchange.cannotTell('it had not asked to be cached');
  // `cached()` asks for the visit, which a component may do long after the response has begun.
  const watch = (): undefined => void engine.idleUrls.note(visit.key, false);
  Object.assign(exchange, { isWatched: false, willBeJudged: true, visit: watch });
  let failure: string | undefined;
  try {
    const response = withMutableHeaders(await next());
    if (response.status < 200) return response;
    if (takeOptionsHeader(response.headers) || !askedNothing(exchange, response)) watch();
    // Last, since it sorts the headers, which the server then need not do again.
    markPrivate(labelled(response, OUTCOME).headers);
    return response;
  } catch (error) {
    watch();
    failure = describeFailure(error);
    throw error;
  } finally {
    exchange.isClosed = true;
    engine.monitor.report({ ...OUTCOME, ...exchange.facts, failure }, context);
  }
}
