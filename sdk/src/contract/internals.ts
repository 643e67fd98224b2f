import { processWide } from '../util/process-wide.ts';
import type { StatusSource } from './status.ts';
import type { CacheProvider, InvalidateOptions, RequestContext } from './types.ts';

/** What a host gives a provider beside the request. */
export type HostOffer = Omit<RequestContext, 'request' | 'url'>;

/** What a provider of ours can do beyond Astro's contract. Only the SDK's hosts and its routes use it. */
export interface Internals {
  /** `invalidate()` with further paths, which matters under a rate limit. */
  purge?(options: InvalidateOptions, morePaths: string[]): Promise<void>;
  /** What the status route shows. */
  status?: StatusSource;
  /** For `astro dev`: its options, ready to apply. */
  policy?: object;
  /** A CDN provider's last word on a response, which Astro's `setHeaders` never shows it. */
  finish?(request: Request, response: Response, context?: HostOffer): Promise<Response>;
  /** For `astro dev`: the refusal that `finish` would come to, if any. */
  refusalOf?(request: Request, head: never): object | undefined;
  /** A CDN provider's spelling of headers, for a runtime provider that has it as its `cdn`. */
  edge?: object;
  /** What `cached()` needs to find the store, for code that runs outside the provider. */
  visitFor?(context: RequestContext): unknown;
  hasCdn?: boolean;
  /** Does at once what the first request would begin. */
  start?(): Promise<void> | undefined;
  /** The provider's own `onRequest` is the one in use, so a server may answer hits in its place. */
  hasFastPath?: boolean;
  /** The provider's pages outlive a deploy, so each build needs a `build` of its own. */
  outlivesDeploy?: boolean;
}

// A registered symbol, since a host and a provider may load separate copies of this module.
const INTERNALS: unique symbol = Symbol.for('routecache.internals');

/**
 * A provider carries its internals, and so does its `invalidate` function. A site's wrapper may copy the provider
 * and replace that function; asking the function then shows that purges must go through the wrapper.
 */
export const withInternals = <Carrier extends object>(carrier: Carrier, internals?: Internals): Carrier =>
  Object.assign(carrier, { [INTERNALS]: internals });

export const internalsOf = (carrier: unknown): Internals | undefined => Object(carrier)[INTERNALS];

/** By the argument of `invalidate()`: how many pages that purge has reached. One that no provider of ours got has none. */
export const receipts: WeakMap<object, { reached?: number }> = processWide('receipts', () => new WeakMap());

/** Completes a provider with its `invalidate`. */
export function assembleProvider<Methods extends object>(
  methods: Methods,
  internals: Internals & Required<Pick<Internals, 'purge'>>,
): Methods & Pick<CacheProvider, 'invalidate'> {
  const invalidate = (options: InvalidateOptions): Promise<void> => internals.purge(options, []);
  return withInternals({ ...methods, invalidate: withInternals(invalidate, internals) }, internals);
}
