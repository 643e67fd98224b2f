import type { CacheOptions } from '../contract/types.ts';
import { watchOf } from '../contract/watch.ts';
import { splitList } from '../policy/headers.ts';
import {
  asksForLifetime,
  type Lifetime,
  type LifetimeRefusal,
  lifetimeInHeaders,
  lifetimeOf,
} from '../policy/lifetime.ts';
import { MAX_TAGS } from '../policy/limits.ts';
import { type ResponseRefusal, refusalOf, withMutableHeaders } from '../policy/responses.ts';
import { requireRevalidation, setValidators } from '../policy/validators.ts';
import { isWorkerd } from '../util/platform.ts';

export type Refusal =
  ResponseRefusal | LifetimeRefusal | 'session' | 'too-many-tags' | 'too-large' | 'bad-header' | 'brotli';

export interface Storable extends Lifetime {
  tags: string[];
  guestOnly: boolean;
}

const DECLARED: unique symbol = Symbol.for('routecache.declared');
const OPTIONS_HEADER = 'x-routecache-options';

type RenderedRequest = Request & { [DECLARED]?: CacheOptions };

/**
 * The provider's `setHeaders`. The options ride on the request where they can, since Astro throws if it has to
 * put a header on an immutable response. After a rewrite the request is one we have not seen.
 */
export function declareOptions(options: CacheOptions, request?: RenderedRequest): Headers {
  if (!request?.[DECLARED])
    return new Headers({ [OPTIONS_HEADER]: encodeURIComponent(JSON.stringify(options)) });
  request[DECLARED] = options;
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
  readonly #request: RenderedRequest;
  readonly #declared: CacheOptions;
  readonly #headerLifetime: CacheOptions;
  readonly #headerTags: string[];
  readonly #headerRefusal: ResponseRefusal | undefined;

  static async run(
    request: RenderedRequest,
    next: () => Promise<Response>,
    sharedCacheControl: boolean,
  ): Promise<Render> {
    request[DECLARED] = {};
    return new Render(request, withMutableHeaders(await next()), sharedCacheControl);
  }

  private constructor(request: RenderedRequest, response: Response, sharedCacheControl: boolean) {
    const { headers } = response;
    this.response = response;
    this.#request = request;
    this.#declared = takeOptionsHeader(headers) ?? request[DECLARED] ?? {};
    this.#headerLifetime = lifetimeInHeaders(headers, sharedCacheControl);
    this.#headerTags = splitList(headers.get('cache-tag'));
    this.#headerRefusal = refusalOf(response);
    if (response.status < 200) return;
    headers.delete('cdn-cache-control');
    headers.delete('cache-tag');
    this.applyValidators(headers);
  }

  get #options(): CacheOptions {
    return watchOf(this.#request)?.options() ?? this.#declared;
  }

  /** Whether a `cache.set()` made while the body streams will be seen. */
  get isWatched(): boolean {
    return watchOf(this.#request) !== undefined;
  }

  applyValidators(headers: Headers): void {
    const options = this.#options;
    setValidators(headers, options);
    if (asksForLifetime(options) || options.tags?.length) requireRevalidation(headers);
  }

  /** Whether the response may be stored, going by what is known now. */
  judge(visitorHasSession: boolean): Storable | Refusal {
    // Asked again because a component may set a cookie while the body streams.
    const refusal = this.#headerRefusal ?? refusalOf(this.response);
    if (refusal) return refusal;
    const options = this.#options;
    const lifetime = lifetimeOf(asksForLifetime(options) ? options : this.#headerLifetime);
    if (typeof lifetime === 'string') return lifetime;
    // workerd does not tell whether such a body is packed or is yet to be, and unlike gzip its bytes do not show it.
    if (this.response.headers.get('content-encoding') === 'br' && isWorkerd()) return 'brotli';
    // Without a watch there is no telling, so every page counts as having looked.
    const usedSession = watchOf(this.#request)?.usedSession() ?? true;
    if (usedSession && visitorHasSession) return 'session';
    const tags = [...new Set([...this.#headerTags, ...(options.tags ?? []).map(String)])];
    return tags.length > MAX_TAGS ? 'too-many-tags' : { ...lifetime, tags, guestOnly: usedSession };
  }
}
