import options from 'virtual:routecache/revalidate';
import type { APIRoute } from 'astro';
import { registry } from '../../contract/registry.ts';
import { stateOf } from '../../exchange/astro-internals.ts';
import { handleRevalidate } from '../../webhook/handler.ts';

export const ALL: APIRoute = async (context) => {
  // The provider itself can take many paths in one purge.
  const provider = context.cache.enabled && (await registry.astros?.());
  const waitUntil = stateOf(context)?.renderOptions?.waitUntil;
  return handleRevalidate(context.request, provider || context.cache, { ...options, waitUntil });
};
