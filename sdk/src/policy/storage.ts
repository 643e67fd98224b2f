// The one decision, for runtime and CDN providers alike: may this response be stored, and for whom?
import type { CacheOptions } from '../contract/types.ts';
import { asksForLifetime, type Lifetime, lifetimeOf } from './lifetime.ts';
import { MAX_TAGS } from './limits.ts';
import { type Refusal, refusalOf } from './responses.ts';

/** What is known of a render. It can change until the response's body has ended. */
export interface RenderFacts {
  options: CacheOptions;
  /** Left out when that is unknown. */
  usedSession: (() => boolean) | undefined;
}

/** What a route asked for in its own headers. A CDN reads the lifetime there itself, so its form is left open. */
export interface OwnDirectives<OwnLifetime> {
  lifetime: OwnLifetime | Refusal;
  tags: string[];
}

export interface Storable<OwnLifetime = Lifetime> {
  lifetime: Lifetime | OwnLifetime;
  tags: string[];
  guestOnly: boolean;
}

export function decide<OwnLifetime extends object>(
  response: Response,
  { options, usedSession }: RenderFacts,
  own: OwnDirectives<OwnLifetime>,
  mayBeMember: boolean,
): Storable<OwnLifetime> | Refusal {
  const refusal = refusalOf(response);
  if (refusal) return refusal;
  const lifetime = asksForLifetime(options) ? lifetimeOf(options) : own.lifetime;
  if (typeof lifetime === 'string') return lifetime;
  const guestOnly = usedSession?.() ?? true;
  if (guestOnly && mayBeMember) return 'session';
  const tags = [...new Set([...own.tags, ...(options.tags ?? []).map(String)])];
  return tags.length > MAX_TAGS ? 'too-many-tags' : { lifetime, tags, guestOnly };
}
