// The one judgement of a render, for runtime and CDN providers alike: may it be stored, and for whom?

import type { CacheOptions } from '../contract/types.ts';
import { type RequestLike, varyNames } from '../http/headers.ts';
import { hasOwnControl } from './caches-in-front.ts';
import { hasSecrets } from './clean.ts';
import { withHints } from './directives.ts';
import { ALL_COOKIES } from './inputs.ts';
import { asksForLifetime, type Lifetime, lifetimeOf } from './lifetime.ts';
import { MAX_TAGS, MAX_VARIANT_LENGTH } from './limits.ts';
import type { Policy } from './policy.ts';
import { isPersonal, isRefusal, type Refusal } from './refusal.ts';
import { mayHaveComponents, type ResponseHead, refusalOf } from './responses.ts';
import { isAnonymous, type Sharing, sharingFor } from './sharing.ts';
import { hasValidator, setValidators } from './validators.ts';
import { variantOf } from './variants.ts';

/** What is known of a render. It can change until the response's body has ended. */
export interface RenderFacts {
  /** As it came, before any middleware changed it. */
  request: RequestLike;
  options: CacheOptions;
  /** `cache.set(false)` is in force. */
  optedOut: boolean;
  /** A `cache.set()` made while the body streams would be seen, and would count. */
  mayStillAskToBeCached: boolean;
  /** What it has read of its request, spelt as in `inputs.ts`. */
  reads: { inputs(): string[] };
  /** The render has set a cookie that is not yet a header, or may have. */
  setsCookie: boolean;
  /** A component has made the page private, too late for its headers to say so. */
  isPrivateLate: boolean;
  /** The cache made the request itself. */
  isForNobody: boolean;
  /** The render has got at a visitor's request all the same. */
  hasUsedVisitor: boolean;
  /** It has got a value from `cached()` that was loaded for a request with secrets. */
  hasUncleanValue: boolean;
  /** The tags in the cache hints of the live content that it has loaded. */
  hints: string[][];
  /** A field that it gave `set()`, which has none of that name. */
  unknownField?: string;
  /** The way that its request took through the site's routes. */
  trail: string[];
  /** In epoch milliseconds. */
  beganAt: number;
}

/** What a route asked for in its own headers. A CDN reads the lifetime there itself, so its form is left open. */
export interface OwnDirectives<OwnLifetime> {
  lifetime: OwnLifetime | Refusal;
  tags: string[];
}

export interface Storable<OwnLifetime = Lifetime> extends Sharing {
  lifetime: Lifetime | OwnLifetime;
  tags: string[];
  /** How many of the tags, from the first, the page must have. The rest are hints. */
  neededTags: number;
}

export type Verdict<OwnLifetime = Lifetime> =
  | Storable<OwnLifetime>
  | (Refusal & {
      /** For a render that is refused only for not being clean: what it would have come to. */
      ifClean?: Storable<OwnLifetime>;
      /** For an error page: which of those who wait for the render may have it. */
      forWaiters?: Storable<OwnLifetime>;
    });

/** A body that is not encoded suits every client, whatever its `Accept-Encoding`. */
function variesBy(read: string[], headers: Headers): string[] {
  const names = new Set([...read, ...varyNames(headers)]);
  if (!headers.has('content-encoding')) names.delete('accept-encoding');
  return [...names].sort();
}

export class Judgement<OwnLifetime extends object, Facts extends RenderFacts = RenderFacts> {
  readonly head: ResponseHead;
  readonly render: Facts;
  readonly policy: Policy;
  protected readonly own: OwnDirectives<OwnLifetime>;
  readonly #bypass: Refusal | undefined;
  /** A refusal that the method, status and headers decide. Nothing in the body changes it. */
  readonly #refusal: Refusal | undefined;
  /** These two are asked for several times, and the second changes only when the render reads more. */
  #hasSecrets: boolean | undefined;
  #sharing: { read: string; result: Sharing | Refusal } | undefined;

  constructor(head: ResponseHead, render: Facts, own: OwnDirectives<OwnLifetime>, policy: Policy) {
    this.head = head;
    this.render = render;
    this.own = own;
    this.policy = policy;
    this.#bypass = policy.bypassOf(render.request);
    this.#refusal =
      this.#bypass ??
      (render.request.method === 'HEAD'
        ? { refused: 'head' }
        : refusalOf(head.status >= 500 ? { ...head, status: 200 } : head, policy.hasVaryCookies));
  }

  /** Paraglide sends `Vary: Cookie` for its one cookie. With `vary.cookies`, the site has named those that it may mean. */
  protected get read(): string[] {
    const variesByCookie = this.policy.hasVaryCookies && varyNames(this.head.headers).includes('cookie');
    return variesByCookie ? [...this.render.reads.inputs(), ALL_COOKIES] : this.render.reads.inputs();
  }

  get asksToBeCached(): boolean {
    const { options, optedOut } = this.render;
    return !optedOut && (asksForLifetime(options) || !isRefusal(this.own.lifetime));
  }

  /** Going by what is known now. It is final once the body has ended. */
  verdict(): Verdict<OwnLifetime> {
    const verdict = this.#apartFromFailure();
    if (this.head.status < 500) return verdict;
    return { refused: 'error', forWaiters: isRefusal(verdict) ? undefined : verdict };
  }

  #apartFromFailure(): Verdict<OwnLifetime> {
    const { render, policy } = this;
    if (this.#refusal) return this.#refusal;
    if (render.setsCookie) return { refused: 'set-cookie' };
    if (render.isPrivateLate) return { refused: 'private' };
    if (render.optedOut) return { refused: 'no-lifetime' };
    if (render.unknownField !== undefined) return { refused: 'unknown-field', input: render.unknownField };
    const { request, options } = render;
    const lifetime = asksForLifetime(options) ? lifetimeOf(options) : this.own.lifetime;
    if (isRefusal(lifetime)) return lifetime;

    const sharing = this.sharing();
    if (isRefusal(sharing)) return sharing;
    const { status, headers } = this.head;
    if (Number(headers.get('content-length')) > policy.maxBodyBytes) return { refused: 'too-large' };
    const location = status >= 300 && headers.get('location');
    if (location && policy.keys.leadsBack(location, new URL(request.url), request.headers))
      return { refused: 'redirect-loop' };
    const tags = [...new Set([...this.own.tags, ...(options.tags ?? []).map(String)])];
    if (tags.length > MAX_TAGS) return { refused: 'too-many-tags' };
    if (variantOf(policy, sharing.vary, request).length > MAX_VARIANT_LENGTH)
      return { refused: 'variant-too-long' };

    const storable = { lifetime, tags: withHints(tags, render.hints), neededTags: tags.length, ...sharing };
    return this.#isClean(sharing) ? storable : { refused: 'unclean', ifClean: storable };
  }

  /** Who else would have got this response, going by what its render read, and by its own `Vary`. */
  sharing(): Sharing | Refusal {
    const { read } = this;
    if (this.#sharing?.read === read.join('\n')) return this.#sharing.result;
    const result = sharingFor(this.policy, read, this.render.request);
    if (!isRefusal(result)) result.vary = variesBy(result.vary, this.head.headers);
    this.#sharing = { read: read.join('\n'), result };
    return result;
  }

  /** Whether no cache may hand this response to anyone else, going by what is known as its headers leave. */
  isForOneVisitor(): boolean {
    const { request, setsCookie } = this.render;
    const bypass = this.#bypass;
    if (setsCookie || this.head.headers.has('set-cookie') || (bypass && isPersonal(bypass))) return true;
    if (isRefusal(this.sharing())) return true;
    // A component may yet read who is asking. Only a finished response can vouch for itself, by its own headers.
    if (this.#isStreamingPage && Object.keys(request.segments ?? {}).length > 0) return true;
    const vouchesForItself = !this.#isStreamingPage && hasOwnControl(this.head.headers);
    return !vouchesForItself && this.#cameWithSecrets() && !isAnonymous(this.policy, request);
  }

  /** A layout or a component may still give the page a lifetime while it streams. */
  isUndecided(verdict: object): boolean {
    const hasNoLifetime = isRefusal(verdict) && verdict.refused === 'no-lifetime';
    return hasNoLifetime && this.render.mayStillAskToBeCached && this.#isStreamingPage;
  }

  /**
   * Gives the visitor's response the route's `ETag` and `Last-Modified`, unless it may be personal: the shared page
   * has the same ones, and would answer 304 to them. Headers that leave before the body has ended have to guess.
   */
  applyValidators(headers: Headers, verdictNow: () => object, hasBodyEnded: boolean): void {
    const { request, options } = this.render;
    setValidators(headers, options);
    if (!hasValidator(headers) || !this.asksToBeCached) return;
    const verdict = verdictNow();
    const mayBePersonal =
      isRefusal(verdict) && verdict.refused !== 'unclean'
        ? isPersonal(verdict)
        : !hasBodyEnded && this.#isStreamingPage && !isAnonymous(this.policy, request);
    if (mayBePersonal) for (const name of ['etag', 'last-modified']) headers.delete(name);
  }

  get #isStreamingPage(): boolean {
    return this.head.hasBody && mayHaveComponents(this.head);
  }

  #cameWithSecrets(): boolean {
    this.#hasSecrets ??= hasSecrets(this.policy, this.render.request);
    return this.#hasSecrets;
  }

  /** Whether nothing of one visitor's can be in the render, even by a read that the cache has missed. */
  #isClean({ audience }: Sharing): boolean {
    const { hasUncleanValue, isForNobody, hasUsedVisitor } = this.render;
    if (hasUncleanValue) return false;
    // A render that took all cookies has seen the analytics cookies too, which differ for each guest.
    return isForNobody ? !hasUsedVisitor : !audience.anonymous && !this.#cameWithSecrets();
  }
}
