import options from 'virtual:routecache/status';
import type { APIRoute } from 'astro';
import { handleStatus } from '../../status/handler.ts';

export const ALL: APIRoute = ({ request, cache }) => {
  // A catch-all route rule would otherwise have another's provider store this.
  cache.set(false);
  return handleStatus(request, cache, options);
};
