import { type CacheProviderFactory, createHost, type InvalidateOptions } from '@routecache/sdk';
import type { Options } from '../backends/backend.ts';
import { type Supplied, watched } from '../parts/seam.ts';
import { LONG } from '../time.ts';

/** Unless it says otherwise, a page is cached for long, and has the tag `a`. */
export interface SandboxPage {
  /** Default: `/`. */
  path?: string;
  body?: BodyInit;
  headers?: Record<string, string>;
  /** The argument of its `cache.set()`. */
  cache?: { maxAge?: number; swr?: number; tags?: string[] } | false;
}

/** The provider on the SDK's host, with a route that needs no script. */
export class SandboxSite {
  readonly name: string;
  readonly storesResponses: boolean;
  readonly logs: string[] = [];
  /** What the author's own methods have thrown. */
  readonly thrown: unknown[] = [];
  /** What the author gave to `keyValueStore` or `defineSharedProvider`. */
  backend: unknown;
  readonly #host: ReturnType<typeof createHost>;

  constructor(factory: CacheProviderFactory, config: Options) {
    const onThrown = (_method: string, error: unknown): void => void this.thrown.push(error);
    const onPart = (part: Supplied): void => {
      this.backend = part;
    };
    const provider = watched({ onThrown, onPart }, factory)(config);
    const log = (line: string): void => void this.logs.push(line);
    this.#host = createHost({ provider, logger: { info: log, warn: log, error: log } });
    this.name = provider.name;
    this.storesResponses = provider.onRequest !== undefined && !config.inAstro;
  }

  /** Resolves with the response's headers, once the work that follows it has ended. */
  async request({ path = '/', body = 'A hat', headers, cache }: SandboxPage = {}): Promise<Headers> {
    const work: Promise<unknown>[] = [];
    const response = await this.#host.handle(
      new Request(`https://shop.test${path}`),
      (context) => {
        context.cache.set(cache ?? { maxAge: LONG, tags: ['a'] });
        return new Response(body, { headers });
      },
      { waitUntil: (promise) => void work.push(promise) },
    );
    await response.arrayBuffer();
    await Promise.all(work);
    return response.headers;
  }

  /** Visits one page after another, and resolves with the `X-Astro-Cache` of each. */
  async visit(...pages: (SandboxPage | string)[]): Promise<(string | null)[]> {
    const states: (string | null)[] = [];
    for (const page of pages)
      states.push(
        (await this.request(typeof page === 'string' ? { path: page } : page)).get('x-astro-cache'),
      );
    return states;
  }

  async purge(input: InvalidateOptions = { tags: 'a' }): Promise<void> {
    await this.#host.invalidate(input);
  }
}
