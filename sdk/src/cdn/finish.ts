import type { CacheOptions, Logger } from '../contract/types.ts';
import { type Exchange, exchangeOf } from '../exchange/exchange.ts';
import { noteForwarded, warningFor } from '../policy/cache-status.ts';
import { bypassOf, hasSession } from '../policy/requests.ts';
import { copyResponse, forbidsSharing, mayHaveComponents, withMutableHeaders } from '../policy/responses.ts';
import { decide, type RenderFacts } from '../policy/storage.ts';
import { setValidators } from '../policy/validators.ts';
import { createReporter } from '../util/log.ts';
import { buffer } from './buffering.ts';
import { applyKey, type Grant, grantFor, ownDirectives } from './headers.ts';
import type { CdnOptions, CdnPlatform } from './platform.ts';

/** A cacheable page that has not ended by then is taken for an endless stream. */
const LONGEST_BUFFERING_MS = 20_000;

type Finish = (request: Request, response: Response, logger?: Logger) => Promise<Response>;

/** The two ways in which a response gets the CDN's headers. */
export function createFinisher(
  name: string,
  platform: CdnPlatform,
  settings: CdnOptions,
): { finish: Finish; setHeaders(options: CacheOptions, request: Request): Headers } {
  const report = createReporter(name);
  const { holdMs = 1000 } = settings;

  function verdictOn(request: Request, response: Response, facts: RenderFacts): Grant | string {
    const refusal = bypassOf(request, settings) ?? (request.method === 'HEAD' ? 'head' : undefined);
    if (refusal) return refusal;
    if (forbidsSharing(response.headers.get(platform.controlHeader))) return 'private';
    const own = ownDirectives(response.headers, platform);
    // A CDN would hand the guest's page to members too, so every visitor may be one.
    const verdict = decide(response, facts, own, true);
    if (typeof verdict === 'string') return verdict;
    return grantFor(platform, settings, { ...verdict, url: request.url, ownTags: own.tags });
  }

  function label(headers: Headers, verdict: Grant | string, request: Request, logger?: Logger): void {
    applyKey(headers, request.url, platform, settings);
    if (typeof verdict !== 'string') {
      if (verdict.control) headers.set(platform.controlHeader, verdict.control);
      headers.set(platform.tagHeader, verdict.tags);
      return;
    }
    headers.set(platform.controlHeader, 'no-store');
    noteForwarded(headers, 'bypass', verdict);
    const warning = warningFor(verdict);
    if (warning) report(logger, verdict, `${new URL(request.url).pathname.slice(0, 200)} ${warning}`);
  }

  const finish: Finish = async (request, rendered, logger) => {
    const exchange = exchangeOf(request) as Exchange;
    exchange.isFinished = true;
    if (rendered.status < 200) return rendered;
    let response = withMutableHeaders(rendered);

    const judge = (): Grant | string => verdictOn(request, response, exchange);

    // Headers leave before the body, and a component can still change what they should say.
    const hasComponents = mayHaveComponents(response);
    function patienceMs(elapsedMs: number): number {
      const verdict = judge();
      if (typeof verdict !== 'string') return LONGEST_BUFFERING_MS - elapsedMs;
      return verdict === 'no-lifetime' && hasComponents ? holdMs - elapsedMs : 0;
    }
    const buffered = response.body && patienceMs(0) > 0 ? await buffer(response.body, patienceMs) : undefined;
    const judged = judge();
    const verdict = typeof judged === 'string' ? judged : (buffered?.cutShort ?? judged);
    if (buffered) response = copyResponse(response, buffered.body);

    const { headers } = response;
    setValidators(headers, exchange.options);
    // Browsers must ask again, or they would miss purges. Astro's `no-cache` would also stop some CDNs.
    const mayGuess = typeof verdict !== 'string' || headers.has('etag') || headers.has('last-modified');
    if (mayGuess && !headers.has('cache-control') && !headers.has('expires'))
      headers.set('cache-control', 'max-age=0');
    label(headers, verdict, request, logger);
    return response;
  };

  /** Without the integration there is only the request to go by. */
  function setHeaders(options: CacheOptions, request: Request): Headers {
    const headers = new Headers();
    if (exchangeOf(request)?.isFinished) return headers;
    const usedSession = (): boolean => hasSession(request.headers, settings.sessionCookie);
    const verdict = verdictOn(request, new Response(''), { options, usedSession });
    setValidators(headers, options);
    label(headers, verdict, request);
    // Astro would put it in place of the route's own, whose variants would then be mixed up.
    headers.delete('vary');
    return headers;
  }

  return { finish, setHeaders };
}
