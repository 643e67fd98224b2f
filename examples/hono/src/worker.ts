import kvCache from '@routecache/provider-cloudflare/kv';
import kvSession from '@routecache/provider-cloudflare/session';
import { createShop } from './app.ts';

// Both use the KV binding SESSION. Change `build` with each deploy, so that it starts with no pages.
export default { fetch: createShop(kvCache({ build: '1' }), kvSession()) };
