import type { CacheOptions, RequestContext } from '../contract/types.ts';
import { inspectJar } from '../exchange/astro-internals.ts';
import { type Exchange, exchangeOf } from '../exchange/exchange.ts';
import { ReadLog } from '../exchange/reads.ts';
import { headOf, withMutableHeaders } from '../exchange/response.ts';
import { noteForwarded } from '../policy/cache-status.ts';
import { Counters } from '../policy/counters.ts';
import { PageKeys } from '../policy/keys.ts';
import { asksForLifetime } from '../policy/lifetime.ts';
import { MAX_BODY_BYTES } from '../policy/limits.ts';
import { Privacy } from '../policy/privacy.ts';
import { isAboutVisitor, isRefusal, type Refusal } from '../policy/refusal.ts';
import { refusalOfRepeats } from '../policy/repeated-query.ts';
import {
  forbidsSharing,
  isAboutOneDelivery,
  mayHaveComponents,
  type ResponseHead,
} from '../policy/responses.ts';
import { decide, type RenderFacts, type Storable } from '../policy/storage.ts';
import { dropValidators, etagFromBody, setValidators } from '../policy/validators.ts';
import { PageLog } from '../policy/warnings.ts';
import { buffer } from './buffering.ts';
import { CacheKey } from './cache-key.ts';
import { type Grant, grantFor, ownDirectives } from './headers.ts';
import type { CdnOptions, CdnPlatform } from './platform.ts';

/** A cacheable page that has not ended by then is taken for an endless stream. */
const LONGEST_BUFFERING_MS = 20_000;

/** A page that has not asked to be cached by this size streams uncached. */
const UNDECIDED_BYTES = 1024 * 1024;

type Verdict = (Grant & Pick<Storable, 'vary' | 'leftOut'>) | Refusal;

/** Gives responses the headers that tell a CDN whether to store them, and for whom. */
export class Finisher {
  readonly counters: Counters;
  readonly #platform: CdnPlatform;
  readonly #settings: CdnOptions;
  readonly #keys: PageKeys;
  readonly #log: PageLog;
  readonly #privacy: Privacy;

  constructor(name: string, platform: CdnPlatform, settings: CdnOptions) {
    this.counters = new Counters(name);
    this.#platform = platform;
    this.#settings = settings;
    const include = platform.keyedParameters;
    this.#keys = new PageKeys(name, {
      query: include ? { include } : { exclude: [] },
      wholeQueryPaths: settings.wholeQueryPaths,
    });
    this.#log = new PageLog(name);
    this.#privacy = new Privacy(settings);
  }

  /** The last word on a response. `request` must have a record. */
  async finish(
    request: Request,
    rendered: Response,
    { logger, sessionCookie }: Pick<RequestContext, 'logger' | 'sessionCookie'> = {},
  ): Promise<Response> {
    if (rendered.status < 200) return rendered;
    const exchange = exchangeOf(request) as Exchange;
    inspectJar(exchange, request, rendered);
    const url = new URL(exchange.request.url);
    const head = headOf(rendered);
    const privacy = this.#privacy.withSessionCookie(sessionCookie);
    const key = (): CacheKey => new CacheKey(this.#platform, this.#settings, privacy, url, exchange.reads);
    const judge = (): Verdict => this.#judge(head, exchange, privacy, key());

    // Headers leave before the body, and a component can still change what they should say.
    const { holdMs = 1000 } = this.#settings;
    function patienceMs(elapsedMs: number, bytes: number): number {
      const verdict = judge();
      if (!isRefusal(verdict)) return LONGEST_BUFFERING_MS - elapsedMs;
      const isUndecided =
        verdict.refused === 'no-lifetime' && exchange.mayStillAskToBeCached && mayHaveComponents(head);
      return isUndecided && bytes <= UNDECIDED_BYTES ? holdMs - elapsedMs : 0;
    }
    const body = head.hasBody && patienceMs(0, 0) > 0 ? await buffer(rendered, patienceMs) : new Uint8Array();
    let verdict = judge();
    if (!isRefusal(verdict))
      verdict = isRefusal(body) ? body : (refusalOfRepeats(verdict.leftOut, head, body) ?? verdict);

    const response = withMutableHeaders(rendered);
    const { headers, status } = response;
    setValidators(headers, exchange.options);
    if (isRefusal(verdict) && isAboutVisitor(verdict) && asksForLifetime(exchange.options))
      dropValidators(headers);
    if (!isRefusal(verdict) && !isRefusal(body)) {
      // With a date alone, the CDN would tell browsers to keep a page that a purge or a deploy has changed.
      const etag = await etagFromBody({ status, headers, hasBody: true }, verdict.vary, body);
      if (etag) headers.set('etag', etag);
      for (const name of [...headers.keys()].filter(isAboutOneDelivery)) headers.delete(name);
    }
    // Browsers must ask again, or they would miss purges. Astro's `no-cache` would also stop some CDNs.
    const mayGuess = !isRefusal(verdict) || headers.has('etag') || headers.has('last-modified');
    if (mayGuess && !headers.has('cache-control') && !headers.has('expires'))
      headers.set('cache-control', 'max-age=0');
    key().applyTo(headers);
    this.#label(headers, verdict);

    const wantsCaching = asksForLifetime(exchange.options) || !isRefusal(verdict);
    if (wantsCaching) this.#log.cannotTell({ url, logger }, exchange.reads.unknown);
    if (isRefusal(verdict) && (wantsCaching || verdict.refused !== 'authorization'))
      this.#log.refused({ url, logger }, verdict);
    return response;
  }

  /** The provider's `setHeaders`. Where nothing will call `finish`, there is only the request to go by. */
  setHeaders(options: CacheOptions, request: Request): Headers {
    const headers = new Headers();
    const exchange = exchangeOf(request);
    if (exchange?.willBeJudged) {
      exchange.declared = options;
      return headers;
    }
    const url = new URL(request.url);
    const key = new CacheKey(this.#platform, this.#settings, this.#privacy, url, new ReadLog());
    const reads = Object.assign(new ReadLog(), { unknown: 'it never sees the render' });
    const facts = { request, options, reads, optedOut: false, setsCookie: false, isBare: true };
    const verdict = this.#settings.integration
      ? { refused: 'unseen' }
      : this.#judge({ status: 200, headers, hasBody: true }, facts, this.#privacy, key);
    setValidators(headers, options);
    key.applyTo(headers);
    this.#label(headers, verdict);
    if (isRefusal(verdict)) this.#log.refused({ url }, verdict);
    // Astro would put it in place of the route's own, whose variants would then be mixed up.
    headers.delete('vary');
    return headers;
  }

  #judge(head: ResponseHead, render: RenderFacts, privacy: Privacy, key: CacheKey): Verdict {
    const { request } = render;
    const bypass = privacy.bypassOf(request);
    if (bypass) return bypass;
    if (request.method === 'HEAD') return { refused: 'head' };
    if (forbidsSharing(head.headers.get(this.#platform.controlHeader))) return { refused: 'private' };
    const own = ownDirectives(head.headers, this.#platform);
    const verdict = decide(head, render, own, { privacy, keys: this.#keys, maxBodyBytes: MAX_BODY_BYTES });
    if (isRefusal(verdict)) return verdict;
    const grant =
      key.refusal ??
      grantFor(this.#platform, this.#settings, { ...verdict, url: request.url, ownTags: own.tags });
    return isRefusal(grant) ? grant : { ...verdict, ...grant };
  }

  #label(headers: Headers, verdict: Grant | Refusal): void {
    const { controlHeader, tagHeader } = this.#platform;
    if (isRefusal(verdict)) {
      this.counters.refused(verdict);
      headers.set(controlHeader, 'no-store');
      noteForwarded(headers, 'bypass', verdict);
      return;
    }
    this.counters.misses++;
    if (verdict.control) headers.set(controlHeader, verdict.control);
    headers.set(tagHeader, verdict.tags);
  }
}
