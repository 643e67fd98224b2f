// A runtime provider's option `cdn`: the store and a CDN in front of it, as one cache. The store has judged each page,
// so the CDN's provider only spells headers and purges.

import { internalsOf } from '../contract/internals.ts';
import type { CacheProvider, CacheProviderConfig } from '../contract/types.ts';
import { currentWaitUntil } from '../exchange/exchange.ts';
import type { RequestLike } from '../http/headers.ts';
import { markPrivate } from '../policy/caches-in-front.ts';
import { PARAMETER } from '../policy/inputs.ts';
import type { Storable } from '../policy/judgement.ts';
import { ageOf, type Lifetime } from '../policy/lifetime.ts';
import type { Policy } from '../policy/policy.ts';
import { ALL, marksOf, type PurgeScope, pathsOfPage, scopeOf } from '../policy/purge.ts';
import { forbidsSharing } from '../policy/responses.ts';
import { EVERYONE, type Sharing } from '../policy/sharing.ts';
import { Backlog } from '../purges/backlog.ts';
import { CdnOwner } from './cdn-owner.ts';
import type { CacheStore, Page } from './store/contract.ts';

type Asked = { request: RequestLike; policy: Policy };
export type EdgePage<Life = Lifetime> = Omit<Storable<Life>, keyof Sharing> & {
  paths: string[];
  status: number;
};

/** What the tier needs of a CDN's provider. */
export interface Edge {
  emptiesAtDeploy?: boolean;
  /** Has the CDN tell requests apart by `sharing` too. False if it cannot. */
  keepApart(headers: Headers, asked: Asked, sharing: Sharing): boolean;
  /** False if the CDN is not to have the page after all. */
  admit(headers: Headers, url: URL, page: EdgePage): boolean;
  keepOut(headers: Headers): void;
  purge(scope: PurgeScope): Promise<unknown>;
}

const ALL_TAG = 'routecache-all';
const tagOfPath = (path: string): string => `routecache-path:${encodeURIComponent(path)}`;

/** Astro's contract does not say what a CDN tells apart, so such a one gets only the pages that are the same for all. */
function edgeOfStranger(provider: CacheProvider): Edge {
  return {
    keepApart: (_headers, _asked, { vary, audience }) =>
      !audience.anonymous &&
      vary.length === 0 &&
      audience.without.every((input) => input.startsWith(PARAMETER)),
    admit(headers, url, { lifetime, tags, paths }) {
      const options = { ...lifetime, tags: [...tags, ...paths.map(tagOfPath), ALL_TAG] };
      const spelt = provider.setHeaders?.(options, new Request(url));
      for (const [name, value] of spelt ?? []) headers.set(name, value);
      return spelt !== undefined;
    },
    keepOut: markPrivate,
    purge: ({ tags, paths, all }) =>
      provider.invalidate({ tags: all ? [ALL_TAG] : [...tags, ...paths.map(tagOfPath)] }),
  };
}

/** A build hands the provider over. Elsewhere, a helper's config has to be loaded. */
export async function edgeOf(cdn: CacheProvider | CacheProviderConfig<object>): Promise<Edge> {
  if ('invalidate' in cdn) return (internalsOf(cdn)?.edge as Edge | undefined) ?? edgeOfStranger(cdn);
  const { default: factory } = await import(/* @vite-ignore */ String(cdn.entrypoint));
  return edgeOf(factory(cdn.config));
}

export class CdnTier {
  /** There is none where a deploy empties the CDN. */
  readonly owner: CdnOwner | undefined;
  readonly #edge: Edge;
  readonly #purgeStore: (scope: PurgeScope) => Promise<number | undefined>;
  readonly #backlog = new Backlog((marks) => this.#purgeBoth(scopeOf(marks)));

  constructor(edge: Edge, store: CacheStore, purgeStore: (scope: PurgeScope) => Promise<number | undefined>) {
    this.#edge = edge;
    this.#purgeStore = purgeStore;
    const purgeAll = () => this.#backlog.keepIfFails([ALL], () => edge.purge(scopeOf([ALL])));
    this.owner = edge.emptiesAtDeploy ? undefined : new CdnOwner(store, purgeAll);
  }

  /** Gives the CDN what is left of a stored page's lifetime. A response that is no such page stays out of it. */
  spell(headers: Headers, asked: Asked, page?: Page): void {
    const isApart = this.#edge.keepApart(headers, asked, {
      audience: page?.audience ?? EVERYONE,
      vary: page?.vary ?? [],
    });
    const control = headers.get('cache-control');
    if (!page || !isApart || forbidsSharing(control) || !this.#admit(headers, asked.request, page)) {
      this.#edge.keepOut(headers);
      return;
    }
    // Some CDNs would take these off the lifetime, or store nothing.
    headers.delete('age');
    if (control === 'no-cache') headers.set('cache-control', 'max-age=0');
  }

  #admit(headers: Headers, request: RequestLike, page: Page): boolean {
    // A CDN takes whole seconds. Rounding up may add no more than a twentieth to the page's life.
    const maxAge = Math.floor(page.maxAge - ageOf(page, Date.now()) + Math.min(0.5, page.maxAge / 20));
    if (!page.forCdn || this.owner?.isThisBuild === false || maxAge <= 0) return false;
    // The Node front knows a request by its path.
    const url = new URL(request.url, 'http://localhost');
    const paths = pathsOfPage(url.pathname, page.trail ?? []);
    const terms = { ...page.forCdn, paths, status: page.status, lifetime: { maxAge, swr: page.swr } };
    const isOwed = this.#backlog.covers(marksOf({ ...terms, all: true }), currentWaitUntil);
    return !isOwed && this.#edge.admit(headers, url, terms);
  }

  /** The CDN's hits skip the code before the cache. So a page stays there only for those on whom that would do the same. */
  narrow(headers: Headers, asked: Asked, sharing: Sharing, isPersonal: boolean): void {
    // A personal response is kept apart too, or the CDN would remember not to store the guests' page either.
    const isApart = this.#edge.keepApart(headers, asked, sharing);
    if (isPersonal || !isApart) this.#edge.keepOut(headers);
  }

  purge(scope: PurgeScope): Promise<number | undefined> {
    return this.#backlog.keepIfFails(marksOf(scope), () => this.#purgeBoth(scope));
  }

  /** The store first, or the CDN could fetch the old page from it again. */
  async #purgeBoth(scope: PurgeScope): Promise<number | undefined> {
    try {
      return await this.#purgeStore(scope);
    } finally {
      await this.#edge.purge(scope);
    }
  }
}
