import type { CacheOptions } from '../contract/types.ts';
import { Exchange, exchangeOf } from '../exchange/exchange.ts';
import { splitList } from '../policy/headers.ts';
import { asksForLifetime, type Lifetime, lifetimeInHeaders, lifetimeOf } from '../policy/lifetime.ts';
import { type Refusal, refusalOf, withMutableHeaders } from '../policy/responses.ts';
import { decide, type OwnDirectives, type Storable } from '../policy/storage.ts';
import { requireRevalidation, setValidators } from '../policy/validators.ts';
import { isWorkerd } from '../util/platform.ts';

const OPTIONS_HEADER = 'x-routecache-options';

/**
 * The provider's `setHeaders`. The options ride on the request where they can, since Astro throws if it has to
 * put a header on an immutable response. After a rewrite the request may be one we have not seen.
 */
export function declareOptions(options: CacheOptions, request?: Request): Headers {
  const exchange = exchangeOf(request);
  if (!exchange) return new Headers({ [OPTIONS_HEADER]: encodeURIComponent(JSON.stringify(options)) });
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

/** One run of the route. What it asks of the cache can change until its body has ended. */
export class Render {
  /** Mutable, with its validators set and no internal header left. */
  readonly response: Response;
  readonly exchange: Exchange;
  readonly #refusal: Refusal | undefined;
  readonly #own: OwnDirectives<Lifetime>;

  static async run(
    request: Request,
    next: () => Promise<Response>,
    sharedCacheControl: boolean,
  ): Promise<Render> {
    const exchange = new Exchange(request);
    return new Render(exchange, withMutableHeaders(await next()), sharedCacheControl);
  }

  private constructor(exchange: Exchange, response: Response, sharedCacheControl: boolean) {
    const { headers } = response;
    this.response = response;
    this.exchange = exchange;
    exchange.declared = takeOptionsHeader(headers) ?? exchange.declared;
    this.#refusal = refusalOf(response);
    this.#own = {
      lifetime: lifetimeOf(lifetimeInHeaders(headers, sharedCacheControl)),
      tags: splitList(headers.get('cache-tag')),
    };
    if (response.status < 200) return;
    headers.delete('cdn-cache-control');
    headers.delete('cache-tag');
    this.applyValidators(headers);
  }

  applyValidators(headers: Headers): void {
    const { options } = this.exchange;
    setValidators(headers, options);
    if (asksForLifetime(options) || options.tags?.length) requireRevalidation(headers);
  }

  /** Whether the response may be stored, going by what is known now. */
  judge(visitorHasSession: boolean): Storable | Refusal {
    const verdict = this.#refusal ?? decide(this.response, this.exchange, this.#own, visitorHasSession);
    // workerd does not tell whether such a body is packed or is yet to be, and unlike gzip its bytes do not show it.
    const isUnclear = this.response.headers.get('content-encoding') === 'br' && isWorkerd();
    return typeof verdict !== 'string' && isUnclear ? 'brotli' : verdict;
  }
}
