import settings from 'virtual:routecache/revalidate';
import type { APIRoute } from 'astro';
import type { InvalidateOptions } from '../../contract/types.ts';
import { takingMorePaths } from '../../policy/purge.ts';
import { handleRevalidate } from '../../webhook/handler.ts';

const { takesMorePaths, ...options } = settings;

export const ALL: APIRoute = ({ request, cache }) => {
  const invalidate = takingMorePaths((purge: InvalidateOptions) => cache.invalidate(purge), takesMorePaths);
  return handleRevalidate(request, { invalidate }, options);
};
