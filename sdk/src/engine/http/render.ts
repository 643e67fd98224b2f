import type { CacheOptions } from '../../contract/types.ts';
import { type Exchange, exchangeOf } from '../../exchange/exchange.ts';
import { copyResponse, headOf, withMutableHeaders } from '../../exchange/response.ts';
import { splitList } from '../../http/headers.ts';
import { markPrivate, markShared } from '../../policy/caches-in-front.ts';
import { Judgement, type OwnDirectives, type Verdict } from '../../policy/judgement.ts';
import { asksForLifetime, lifetimeInHeaders, type OwnLifetime } from '../../policy/lifetime.ts';
import type { Policy } from '../../policy/policy.ts';
import { isRefusal } from '../../policy/refusal.ts';
import type { ResponseHead } from '../../policy/responses.ts';
import { requireRevalidation } from '../../policy/validators.ts';
import { isWorkerd } from '../../util/platform.ts';
import type { RuntimeOptions } from '../options.ts';
import { impliedTypeOf } from './implied-type.ts';
import { type RecordingTerms, record } from './recording.ts';

const OPTIONS_HEADER = 'x-routecache-options';

/**
 * The provider's `setHeaders`. The options go into the request's record where they can, since Astro throws if it
 * has to put a header on an immutable response. After a rewrite the request may be one that we have not seen.
 */
export function declareOptions(options: CacheOptions, request?: Request): Headers {
  const exchange = exchangeOf(request);
  if (!exchange?.willBeJudged)
    return new Headers({ [OPTIONS_HEADER]: encodeURIComponent(JSON.stringify(options)) });
  exchange.declared = options;
  return new Headers();
}

export function takeOptionsHeader(headers: Headers): CacheOptions | undefined {
  const encoded = headers.get(OPTIONS_HEADER);
  if (encoded === null) return undefined;
  headers.delete(OPTIONS_HEADER);
  try {
    return { ...JSON.parse(decodeURIComponent(encoded)) };
  } catch {
    return undefined;
  }
}

type Recorder = Pick<RecordingTerms, 'isWanted' | 'onEnd'> & { label(response: Response): Response };

/** A route's own `s-maxage` is meant for a `cdn`, which gets only what the store has taken. */
export function directivesIn(
  headers: Headers,
  { cdn, sharedCacheControl }: RuntimeOptions,
): OwnDirectives<OwnLifetime> {
  const lifetime = lifetimeInHeaders(headers, sharedCacheControl ?? cdn !== undefined);
  return { lifetime, tags: splitList(headers.get('cache-tag')) };
}

/** The common judgement, as a cache inside the site makes it. */
export class StoreJudgement extends Judgement<OwnLifetime, Exchange> {
  constructor(head: ResponseHead, exchange: Exchange, policy: Policy) {
    super(head, exchange, directivesIn(head.headers, policy.options), policy);
  }

  /** workerd does not tell whether a Brotli body is packed or is yet to be, and unlike gzip its bytes do not show it. */
  override verdict(): Verdict<OwnLifetime> {
    const verdict = super.verdict();
    const isBrotli = isWorkerd() && this.head.headers.get('content-encoding') === 'br';
    return isBrotli && (!isRefusal(verdict) || verdict.ifClean) ? { refused: 'brotli' } : verdict;
  }
}

/** One run of the route. What it asks of the cache can change until its body has ended. */
export class Render extends StoreJudgement {
  /** For the visitor: mutable, with its validators set and no internal header left. `head` is for the store. */
  readonly response: Response;
  /** As the route returned it. */
  readonly #original: Response;

  constructor(exchange: Exchange, original: Response, policy: Policy) {
    const response = withMutableHeaders(original);
    const { headers, status } = response;
    const declaredElsewhere = takeOptionsHeader(headers);
    if (declaredElsewhere) exchange.declared = declaredElsewhere;
    if (declaredElsewhere && exchange.reads.copies === 0)
      exchange.cannotTell('the route was given another request than the provider');
    super(headOf(response), exchange, policy);
    this.response = response;
    this.#original = original;
    if (status < 200) return;
    headers.delete('cdn-cache-control');
    headers.delete('cache-tag');
    this.applyValidators(headers, () => this.verdict(), false);
    this.#tellCachesInFront(headers);
  }

  #tellCachesInFront(headers: Headers): void {
    const { request, options } = this.render;
    if (asksForLifetime(options) || options.tags?.length) requireRevalidation(headers);
    if (request.method !== 'GET' && request.method !== 'HEAD') return;
    const sharing = this.sharing();
    if (!isRefusal(sharing))
      markShared(headers, sharing, { request, policy: this.policy, isStored: this.asksToBeCached });
    if (this.isForOneVisitor()) markPrivate(headers);
  }

  /** Resolves with the visitor's response, whose body is recorded as it streams. */
  async record({ isWanted, onEnd, label }: Recorder): Promise<Response> {
    if (!this.head.hasBody) {
      void onEnd(new Uint8Array());
      // A route may hand the same empty response to every visitor, so that one is not labelled in place.
      return label(copyResponse(this.response));
    }
    const impliedType = impliedTypeOf(this.#original);
    const body = await record(this.#original, {
      maxBytes: this.policy.maxBodyBytes,
      keepsOriginal: !this.render.isUnwrapped || impliedType !== undefined,
      isWanted,
      onEnd: async (recorded) => {
        const type = impliedType && (await impliedType(typeof recorded === 'object'));
        if (type) this.head.headers.set('content-type', type);
        return onEnd(recorded);
      },
    });
    // Before it is copied, for a host that sends the original.
    label(this.response);
    return impliedType ? this.response : copyResponse(this.response, body);
  }
}
