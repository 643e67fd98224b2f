import {
  defineIntegration,
  type Integration,
  type IntegrationOptions,
  type SessionDriverConfig,
  sessionConfig,
} from '@routecache/sdk';
import driver, { type VercelSessionOptions } from './session.ts';

export type { VercelSessionOptions };

export type VercelProviderOptions = IntegrationOptions<VercelSessionOptions>;

/** For `session.driver`. It reads `KV_REST_API_URL` and `KV_REST_API_TOKEN` when the site runs. */
export function vercelSession(options?: VercelSessionOptions): SessionDriverConfig<VercelSessionOptions> {
  return sessionConfig({ entrypoint: new URL('./session.js', import.meta.url), factory: driver }, options);
}

/** The whole set-up: `integrations: [vercelProvider()]`. */
export const vercelProvider: (options?: VercelProviderOptions) => Integration = defineIntegration({
  name: '@routecache/provider-vercel',
  session: vercelSession,
});

export default vercelProvider;
