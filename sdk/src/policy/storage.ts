// The one decision, for runtime and CDN providers alike: may this response be stored, and for whom?
import type { CacheOptions } from '../contract/types.ts';
import { type RequestLike, varyNames } from './headers.ts';
import type { PageKeys } from './keys.ts';
import { asksForLifetime, type Lifetime, lifetimeOf } from './lifetime.ts';
import { MAX_TAGS } from './limits.ts';
import type { Audience, Privacy, Reads } from './privacy.ts';
import { isRefusal, type Refusal } from './refusal.ts';
import { refusalOfRepeats } from './repeated-query.ts';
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
  /** The request's parameters that its key leaves out. */
  leftOut: [string, string][];
}

export interface StorageRules {
  privacy: Privacy;
  keys: PageKeys;
  maxBodyBytes: number;
}

/** A body that is not encoded suits every client, whatever its `Accept-Encoding`. */
function variesBy(read: string[], headers: Headers): string[] {
  const names = new Set([...read, ...varyNames(headers)]);
  if (!headers.has('content-encoding')) names.delete('accept-encoding');
  return [...names].sort();
}

/** Once the body has ended, `refusalOfRepeats` has a say on that too. */
export function decide<OwnLifetime extends object>(
  response: ResponseHead,
  render: RenderFacts,
  own: OwnDirectives<OwnLifetime>,
  { privacy, keys, maxBodyBytes }: StorageRules,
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

  if (Number(response.headers.get('content-length')) > maxBodyBytes) return { refused: 'too-large' };
  const url = new URL(request.url);
  const location = response.status >= 300 && response.headers.get('location');
  if (location && keys.leadsBack(location, url, request.headers)) return { refused: 'redirect-loop' };
  const leftOut = keys.leftOutOf(url);
  const repeats = refusalOfRepeats(leftOut, response);
  if (repeats) return repeats;

  const tags = [...new Set([...own.tags, ...(options.tags ?? []).map(String)])];
  if (tags.length > MAX_TAGS) return { refused: 'too-many-tags' };
  return { lifetime, tags, audience, vary: variesBy(vary, response.headers), leftOut };
}
