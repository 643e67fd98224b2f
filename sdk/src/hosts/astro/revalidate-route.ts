import settings from 'virtual:routecache/revalidate';
import type { APIRoute } from 'astro';
import type { WaitUntil } from '../../contract/types.ts';
import { handleRevalidate } from '../../webhook/handler.ts';
import { withProvider } from './route-cache.ts';

export const ALL: APIRoute = async ({ request, cache, locals }) => {
  const { cfContext } = locals as { cfContext?: { waitUntil: WaitUntil } };
  const waitUntil = cfContext?.waitUntil.bind(cfContext);
  return handleRevalidate(request, await withProvider(cache, settings.isOurs), {
    ...settings.options,
    waitUntil,
  });
};
