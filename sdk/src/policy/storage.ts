// The one decision, for runtime and CDN providers alike: may this response be stored, and for whom?
import type { CacheOptions } from '../contract/types.ts';
import { type RequestLike, varyNames } from './headers.ts';
import { asksForLifetime, type Lifetime, lifetimeOf } from './lifetime.ts';
import { MAX_TAGS } from './limits.ts';
import type { Audience, Privacy, Reads } from './privacy.ts';
import { isRefusal, type Refusal } from './refusal.ts';
import { type ResponseHead, refusalOf } from './responses.ts';

/** What is known of a render. It can change until the response's body has ended. */
export interface RenderFacts {
  /** As it came, before any middleware changed it. */
  request: RequestLike;
  options: CacheOptions;
  /** `cache.set(false)` is in force. */
  optedOut: boolean;
  reads: Reads;
  /** The render has set a cookie that is not yet a header, or may have. */
  setsCookie: boolean;
  /** No host shows the cache the render, so only what passes through the request and the response is seen. */
  isBare: boolean;
}

/** What a route asked for in its own headers. A CDN reads the lifetime there itself, so its form is left open. */
export interface OwnDirectives<OwnLifetime> {
  lifetime: OwnLifetime | Refusal;
  tags: string[];
}

export interface Storable<OwnLifetime = Lifetime> {
  lifetime: Lifetime | OwnLifetime;
  tags: string[];
  audience: Audience;
  /** What picks a variant: what the render read, and the response's own `Vary`. */
  vary: string[];
}

export function decide<OwnLifetime extends object>(
  response: ResponseHead,
  render: RenderFacts,
  own: OwnDirectives<OwnLifetime>,
  privacy: Privacy,
): Storable<OwnLifetime> | Refusal {
  const { request, options } = render;
  const refusal = refusalOf(response);
  if (refusal) return refusal;
  if (render.setsCookie) return { refused: 'set-cookie' };

  if (render.optedOut) return { refused: 'no-lifetime' };
  const lifetime = asksForLifetime(options) ? lifetimeOf(options) : own.lifetime;
  if (isRefusal(lifetime)) return lifetime;

  const { audience, vary, address } = privacy.sharingOf(render.reads);
  if (address && render.reads.address) return { refused: 'address', input: address };
  if (address) return { refused: 'address', input: address, option: 'ignore.headers' };
  if (render.isBare && privacy.hasSession(request.headers)) return privacy.sessionRefusal;
  const exclusion = privacy.exclusionFrom(audience, request.headers);
  if (exclusion) return exclusion;

  const tags = [...new Set([...own.tags, ...(options.tags ?? []).map(String)])];
  if (tags.length > MAX_TAGS) return { refused: 'too-many-tags' };
  return { lifetime, tags, audience, vary: [...new Set([...vary, ...varyNames(response.headers)])].sort() };
}
