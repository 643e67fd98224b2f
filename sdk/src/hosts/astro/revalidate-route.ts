import settings from 'virtual:routecache/revalidate';
import type { APIRoute } from 'astro';
import { type Internals, internalsBehind, withInternals } from '../../contract/internals.ts';
import type { InvalidateOptions } from '../../contract/types.ts';
import { handleRevalidate } from '../../webhook/handler.ts';

const { takesMorePaths, ...options } = settings;
let internals: Internals | undefined;

export const ALL: APIRoute = async ({ request, cache }) => {
  if (takesMorePaths) internals ??= await internalsBehind(cache);
  const invalidate = withInternals((purge: InvalidateOptions) => cache.invalidate(purge), internals);
  return handleRevalidate(request, { invalidate }, options);
};
