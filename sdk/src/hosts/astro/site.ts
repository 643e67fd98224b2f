// The site, as the integration offers it to a provider.
import site from 'virtual:routecache/site';
import type { HostOffer } from '../../contract/internals.ts';
import type { RequestState } from '../../exchange/astro-internals.ts';
import { offerOf } from '../../exchange/astro-offer.ts';

export const current: {
  /** The site's fetch handler. */
  fetch?(request: Request): Promise<Response>;
  /** Its runtime provider, once Astro has called it. Code that runs outside it finds the store through this. */
  provider?: object;
} = {};

export const siteOfferOf = (state: RequestState): HostOffer => ({
  ...offerOf(state, current.fetch),
  hasMiddleware: site.hasMiddleware,
});
