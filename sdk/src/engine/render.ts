import type { CacheOptions } from '../contract/types.ts';
import { inspectJar } from '../exchange/astro-internals.ts';
import { type Exchange, exchangeOf } from '../exchange/exchange.ts';
import { headOf, withMutableHeaders } from '../exchange/response.ts';
import { splitList } from '../policy/headers.ts';
import { asksForLifetime, lifetimeInHeaders, type OwnLifetime } from '../policy/lifetime.ts';
import { ANONYMOUS } from '../policy/privacy.ts';
import { isAboutVisitor, isRefusal, type Refusal } from '../policy/refusal.ts';
import { mayHaveComponents, type ResponseHead } from '../policy/responses.ts';
import { decide, type OwnDirectives, type Storable, type StorageRules } from '../policy/storage.ts';
import { dropValidators, requireRevalidation, setValidators } from '../policy/validators.ts';
import { isWorkerd } from '../util/platform.ts';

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

function takeOptionsHeader(headers: Headers): CacheOptions | undefined {
  const encoded = headers.get(OPTIONS_HEADER);
  if (encoded === null) return undefined;
  headers.delete(OPTIONS_HEADER);
  try {
    return { ...JSON.parse(decodeURIComponent(encoded)) };
  } catch {
    return undefined;
  }
}

export interface RenderRules extends StorageRules {
  sharedCacheControl: boolean;
}

/** One run of the route. What it asks of the cache can change until its body has ended. */
export class Render {
  readonly exchange: Exchange;
  /** As the route returned it. */
  readonly original: Response;
  /** For the visitor: mutable, with its validators set and no internal header left. */
  readonly response: Response;
  /** For the store. */
  readonly head: ResponseHead;
  readonly #own: OwnDirectives<OwnLifetime>;
  readonly #rules: StorageRules;

  static async run(
    request: Request,
    next: () => Promise<Response>,
    rules: RenderRules,
    exchange: Exchange,
  ): Promise<Render> {
    exchange.willBeJudged = true;
    try {
      const response = await next();
      inspectJar(exchange, request, response);
      return new Render(exchange, response, rules);
    } finally {
      exchange.isOpen = false;
    }
  }

  private constructor(exchange: Exchange, original: Response, rules: RenderRules) {
    this.exchange = exchange;
    this.original = original;
    this.response = withMutableHeaders(original);
    const { headers, status } = this.response;
    const declaredElsewhere = takeOptionsHeader(headers);
    if (declaredElsewhere) {
      exchange.declared = declaredElsewhere;
      if (exchange.reads.copies === 0)
        exchange.cannotTell('the route was given another request than the provider');
    }
    this.head = headOf(this.response);
    this.#rules = rules;
    this.#own = {
      lifetime: lifetimeInHeaders(headers, rules.sharedCacheControl),
      tags: splitList(headers.get('cache-tag')),
    };
    if (status < 200) return;
    headers.delete('cdn-cache-control');
    headers.delete('cache-tag');
    this.applyValidators(headers);
    if (headers.has('etag') && this.#mayBePersonal()) dropValidators(headers);
  }

  /** Headers leave before the body, in which a component may still read who the visitor is. */
  #mayBePersonal(): boolean {
    const { request } = this.exchange;
    const { privacy } = this.#rules;
    if (request.method !== 'GET') return false;
    const verdict = this.judge();
    if (isRefusal(verdict)) return isAboutVisitor(verdict);
    return mayHaveComponents(this.head) && privacy.exclusionFrom(ANONYMOUS, request.headers) !== undefined;
  }

  applyValidators(headers: Headers): void {
    const { options } = this.exchange;
    setValidators(headers, options);
    if (asksForLifetime(options) || options.tags?.length) requireRevalidation(headers);
  }

  /** Whether the response may be stored, going by what is known now. */
  judge(): Storable<OwnLifetime> | Refusal {
    const verdict = decide(this.head, this.exchange, this.#own, this.#rules);
    // workerd does not tell whether such a body is packed or is yet to be, and unlike gzip its bytes do not show it.
    const isUnclear = this.head.headers.get('content-encoding') === 'br' && isWorkerd();
    return isUnclear && !isRefusal(verdict) ? { refused: 'brotli' } : verdict;
  }
}
