import {
  defineIntegration,
  type Integration,
  type IntegrationOptions,
  type SessionDriverConfig,
  sessionConfig,
} from '@routecache/sdk';
import driver, { type NetlifySessionOptions } from './session.ts';

export { sweepSessions } from './session.ts';
export type { NetlifySessionOptions };

export type NetlifyProviderOptions = IntegrationOptions<NetlifySessionOptions>;

/** For `session.driver`. Sessions are kept in Netlify Blobs. */
export function netlifySession(options?: NetlifySessionOptions): SessionDriverConfig<NetlifySessionOptions> {
  return sessionConfig({ entrypoint: new URL('./session.js', import.meta.url), factory: driver }, options);
}

/** The whole set-up: `integrations: [netlifyProvider()]`. */
export const netlifyProvider: (options?: NetlifyProviderOptions) => Integration = defineIntegration({
  name: '@routecache/provider-netlify',
  session: netlifySession,
});

export default netlifyProvider;
