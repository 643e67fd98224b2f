import { badOption, objectWith } from '../contract/options.ts';
import type { RuntimeFactory } from '../engine/provider.ts';
import { backendFailed } from '../util/errors.ts';
import { inParallel } from '../util/parallel.ts';
import { type KeyValueBackend, keyValueStore } from './key-value.ts';
import { defineSharedProvider, type SharedOptions } from './shared.ts';

/** The part of a Web `Cache` that the provider uses. */
export interface WebCache {
  match(url: string): Promise<Response | undefined>;
  put(url: string, response: Response): Promise<void>;
  delete(url: string): Promise<boolean>;
}

export interface WebCacheOptions extends SharedOptions {
  /** Default: Cloudflare's `caches.default`, or else `caches.open('routecache')`. */
  cache?: WebCache;
}

const NAME = 'web-cache';
/** Deno keeps a response whatever its `Cache-Control`. */
const DEADLINE_HEADER = 'x-routecache-1-expires';

async function openDefault(): Promise<WebCache> {
  const { caches } = globalThis as { caches?: { default?: WebCache; open(name: string): Promise<WebCache> } };
  if (!caches) throw badOption(NAME, 'This runtime has no `caches`. Pass one in the option `cache`.');
  return caches.default ?? caches.open('routecache');
}

function cacheBackend(given: WebCache | undefined, namespace: string): KeyValueBackend {
  let cache = given;
  const open = async (): Promise<WebCache> => {
    cache ??= await openDefault();
    return cache;
  };
  // A host that cannot exist, so that no visitor's request ever matches an entry.
  const urlOf = (kind: 'page' | 'mark', key: string): string =>
    `https://routecache.invalid/${namespace}/${kind}/${key}`;

  async function match(url: string): Promise<Response | undefined> {
    const response = await (await open()).match(url);
    if (!response || Number(response.headers.get(DEADLINE_HEADER)) > Date.now()) return response;
    await response.body?.cancel();
    await (await open()).delete(url);
    return undefined;
  }

  async function put(url: string, body: BodyInit, ttl: number): Promise<void> {
    const headers = { 'cache-control': `max-age=${ttl}`, [DEADLINE_HEADER]: String(Date.now() + ttl * 1000) };
    await (await open()).put(url, new Response(body, { headers }));
  }

  const readMark = async (mark: string): Promise<string | undefined> =>
    (await match(urlOf('mark', mark)))?.text();

  return {
    mayEvict: true,
    async get(key) {
      const response = await match(urlOf('page', key));
      return response && new Uint8Array(await response.arrayBuffer());
    },
    set: (key, value, ttl) => put(urlOf('page', key), value, ttl),
    delete: async (key) => void (await (await open()).delete(urlOf('page', key))),
    readMarks: (marks) => Promise.all(marks.map(readMark)),
    writeMarks: (marks, ttl, now) =>
      inParallel(marks, async (mark) => {
        const purgedAt = now();
        await put(urlOf('mark', mark), purgedAt, ttl);
        // `put` does not report a refusal. The random end of the text does not count, as another purge may have won.
        const stored = (await readMark(mark)) ?? '';
        if (Number.parseInt(stored, 10) >= Number.parseInt(purgedAt, 10)) return;
        throw backendFailed(NAME, 'the cache did not keep the purge', 'refused');
      }),
  };
}

/** A provider on the Web Cache API. */
export const webCache: RuntimeFactory<WebCacheOptions> = defineSharedProvider<WebCacheOptions>({
  name: NAME,
  options: { cache: objectWith('an open Cache, as from `await caches.open(name)`', 'put') },
  store: ({ cache }, namespace) => keyValueStore(cacheBackend(cache, namespace)),
});

export default webCache;
