import settings from 'virtual:routecache/status';
import type { APIRoute } from 'astro';
import { handleStatus } from '../../status/handler.ts';
import { withProvider } from './route-cache.ts';

export const ALL: APIRoute = async ({ request, cache }) => {
  // A catch-all route rule would otherwise have another's provider store this.
  cache.set(false);
  return handleStatus(request, await withProvider(cache, settings.isOurs), settings.options);
};
