// The build has Astro call this in place of a runtime provider's `onRequest`, with the request's state.
import { loadBeforeCache } from 'virtual:routecache/before-cache';
import type { CacheProvider, RequestContext } from '../../contract/types.ts';
import type { RequestState } from '../../exchange/astro-internals.ts';
import { withMutableHeaders } from '../../exchange/response.ts';
import { runOf, runUnobserved } from './before-cache.ts';
import { islandUrl } from './islands.ts';
import { current, siteOfferOf } from './site.ts';

type Provider = Required<Pick<CacheProvider, 'onRequest'>>;
type Next = () => Promise<Response>;

function ask(
  state: RequestState,
  provider: Provider,
  context: RequestContext,
  next: Next,
): Promise<Response> {
  current.provider = provider;
  const offered = { ...context, ...siteOfferOf(state) };
  const isIsland =
    state.routeData?.component === '_server-islands.astro' && context.request.method !== 'POST';
  if (!isIsland) return provider.onRequest(offered, next);
  return islandUrl(context.url, state).then((url) => provider.onRequest({ ...offered, url }, next));
}

async function afterBeforeCache(
  state: RequestState,
  provider: Provider,
  context: RequestContext,
  next: Next,
): Promise<Response> {
  function render(): Promise<Response> {
    const { segments, onRewrite } = runOf(state) ?? {};
    return ask(state, provider, { ...context, segments, onRewrite }, next);
  }
  // A site's fetch handler may have put the middleware, which then runs the code, outside the cache.
  return runOf(state) ? render() : withMutableHeaders(await runUnobserved(state, render, provider));
}

export const aroundCache: typeof ask = loadBeforeCache ? afterBeforeCache : ask;
