import type { CacheOptions } from './types.ts';

/**
 * A live view of one render, which Astro's contract does not give a provider. The integration's middleware
 * and the host supply it. Both answers can change until the response's body has ended.
 */
export interface RenderWatch {
  options(): CacheOptions;
  usedSession(): boolean;
}

// A registered symbol, since the middleware and the provider may load separate copies of this module.
const WATCH: unique symbol = Symbol.for('routecache.watch');

type WatchedRequest = Request & { [WATCH]?: RenderWatch };

export function watchRender(request: WatchedRequest, watch: RenderWatch): void {
  request[WATCH] = watch;
}

export function watchOf(request: WatchedRequest): RenderWatch | undefined {
  return request[WATCH];
}
