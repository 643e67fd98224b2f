import type { CacheOptions } from '../contract/types.ts';

// A registered symbol, since a host and a provider may load separate copies of this module.
const EXCHANGE: unique symbol = Symbol.for('routecache.exchange');

/** The one record of a request. The provider or the host begins it, and the host fills in what it can see. */
export class Exchange {
  readonly request: Request;
  /** What `setHeaders` was given. It counts only where there is no `cache`. */
  declared: CacheOptions = {};
  cache: { options: CacheOptions } | undefined;
  /** Left out when that is unknown. */
  usedSession: (() => boolean) | undefined;
  isRendering = false;
  isFinished = false;

  constructor(request: Request) {
    this.request = request;
    this.follow(request);
  }

  /** Lets a rewritten request, or the `cache` that outlasts a rewrite, lead to this record too. */
  follow(carrier: object): void {
    Reflect.set(carrier, EXCHANGE, this);
  }

  get options(): CacheOptions {
    return this.cache?.options ?? this.declared;
  }
}

export const exchangeOf = (carrier: unknown): Exchange | undefined => Object(carrier)[EXCHANGE];
