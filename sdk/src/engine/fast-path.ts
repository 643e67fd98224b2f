// The fast path lets a server answer fresh hits before the framework runs. The engine offers it a shortcut for each URL.

import type { AsyncLocalStorage } from 'node:async_hooks';
import type { HeaderReader, RequestLike } from '../http/headers.ts';
import { serverTimingOf } from '../outcome/cache-status.ts';
import type { Answer } from '../policy/answer.ts';
import { asyncStorage } from '../util/async-context.ts';
import type { Engine } from './engine.ts';
import { answerFrom, servedAs } from './http/replay.ts';
import { type Lookup, lookup } from './lookup.ts';
import type { PageRequest } from './page-request.ts';
import { type Page, rewritesOf } from './store/contract.ts';

/** A fresh hit on one page, if this request may have it. It is a promise if the store must be asked, and never rejects. */
export type FastPath = (request: RequestLike) => Answer | undefined | Promise<Answer | undefined>;

/** What a front hands on to the engine that its request reaches. */
export interface Handover {
  /** Called by the first engine that the request reaches. */
  learn?(url: string, fastPath: () => FastPath, headers?: HeaderReader): void;
}

/** A front runs its server's handler in this. */
export const handovers: AsyncLocalStorage<Handover> | undefined = asyncStorage('handovers');

/** The front cannot know a request's `locals`, so a page that has some is not offered. */
export function offerFastPath(engine: Engine, asked: PageRequest, hasMiddleware = false): void {
  const { key, pathname, policy, request } = asked;
  if (request.locals !== undefined) return;
  handovers
    ?.getStore()
    ?.learn?.(
      request.url,
      () => fastPathTo(engine, { key, pathname, policy }, hasMiddleware),
      request.headers,
    );
}

/** Whatever is not a fresh hit takes the usual way, which asks again and reports any failure. */
function fastPathTo(
  engine: Engine,
  { key, pathname, policy }: Omit<PageRequest, 'request'>,
  hasMiddleware: boolean,
): FastPath {
  const page = { url: { pathname } };
  function answer(found: Lookup<Page>, request: RequestLike, since: number): Answer | undefined {
    if (found.kind !== 'fresh' || engine.cdn?.owner?.isCheckDue) return undefined;
    // Only the usual way can check the middleware, or run the code before the cache for the target of a rewrite.
    if (hasMiddleware && engine.checks.statusOf(key, found.copy) !== 'valid') return undefined;
    if (request.segments && rewritesOf(found.copy).length > 0) return undefined;
    const outcome = servedAs('hit', found.copy);
    engine.monitor.report(outcome, page);
    const hit = answerFrom(found.copy, request, outcome);
    if (engine.cdn) {
      const headers = new Headers(hit.headers);
      engine.cdn.spell(headers, { request, policy }, found.copy);
      hit.headers = Object.fromEntries(headers);
    }
    if (since) hit.headers['server-timing'] = serverTimingOf('HIT', since);
    return hit;
  }
  return (request) => {
    const { variants, freshInStore } = engine;
    const isLikelyHit = variants.isInMemory(key) || freshInStore.has(variants.likelyKey(key, request));
    if (!isLikelyHit || policy.bypassOf(request)) return undefined;
    const since = engine.settings.serverTiming ? performance.now() : 0;
    const found = lookup(engine, { key, pathname, policy, request });
    return found instanceof Promise
      ? found.then((result) => answer(result, request, since))
      : answer(found, request, since);
  };
}
