import type { CacheProvider, InvalidateOptions, Logger } from './types.ts';
import type { RenderWatch } from './watch.ts';

/**
 * A CDN provider's last word on a response, which Astro's `setHeaders` never shows it. The integration's
 * middleware and the host call this in place of `setHeaders`.
 */
export type Finish = (
  render: { request: Request; watch: RenderWatch; logger?: Logger },
  response: Response,
) => Promise<Response>;

// Registered symbols, since the middleware and the provider may load separate copies of this module.
export const FINISH: unique symbol = Symbol.for('routecache.finish');
const FINISHED: unique symbol = Symbol.for('routecache.finished');

export function finishOf(provider: CacheProvider & { [FINISH]?: Finish }): Finish | undefined {
  return provider[FINISH];
}

/** An `invalidate()` call that names nothing, and wants the provider's `Finish`. */
export type FinishRequest = InvalidateOptions & { [FINISH]?(finish: Finish): void };

/**
 * Astro keeps its provider to itself, and only `invalidate` leads there. Importing the provider instead would
 * bring its vendor's client into the middleware, which an adapter may bundle for the edge.
 */
export async function finishBehind(cache: Pick<CacheProvider, 'invalidate'>): Promise<Finish | null> {
  let found: Finish | null = null;
  const request: FinishRequest = {
    tags: [],
    [FINISH](finish) {
      found = finish;
    },
  };
  await cache.invalidate(request);
  return found;
}

/** Tells `setHeaders` to keep out of this request. */
export function willFinish(request: Request & { [FINISHED]?: true }): void {
  request[FINISHED] = true;
}

export function isFinished(request: Request & { [FINISHED]?: true }): boolean {
  return request[FINISHED] === true;
}
