import type { CacheProvider, Logger } from './types.ts';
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

/** Tells `setHeaders` to keep out of this request. */
export function willFinish(request: Request & { [FINISHED]?: true }): void {
  request[FINISHED] = true;
}

export function isFinished(request: Request & { [FINISHED]?: true }): boolean {
  return request[FINISHED] === true;
}
