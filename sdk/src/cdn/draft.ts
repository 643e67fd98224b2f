// One render, as a CDN provider judges it. Headers leave before the body, and a component can still change what they
// should say, so a page that may be stored is buffered first.

import { type Recorded, record } from '../engine/http/recording.ts';
import { inspectJar } from '../exchange/astro-internals.ts';
import { type Exchange, exchangeOf } from '../exchange/exchange.ts';
import { headOf } from '../exchange/response.ts';
import { Judgement } from '../policy/judgement.ts';
import { MAX_BODY_BYTES } from '../policy/limits.ts';
import type { Policy } from '../policy/policy.ts';
import { marksOf, pathsOfPage } from '../policy/purge.ts';
import { isRefusal, type Refusal } from '../policy/refusal.ts';
import { forbidsSharing, type ResponseHead } from '../policy/responses.ts';
import { type Sharing, sharingOf } from '../policy/sharing.ts';
import type { Bytes } from '../util/bytes.ts';
import { within } from '../util/time.ts';
import { CacheKey, EDGE_LOCALS } from './cache-key.ts';
import { type Grant, grantFor, type OwnControl, ownDirectives } from './headers.ts';
import type { CdnOptions, CdnPlatform } from './platform.ts';
import type { CdnPurges } from './purges.ts';

const JUDGE_EVERY_MS = 100;

/** A page that has not asked to be cached by this size streams uncached. */
const UNDECIDED_BYTES = 1024 * 1024;

export interface Cdn {
  platform: CdnPlatform;
  settings: CdnOptions;
  policy: Policy;
  purges: CdnPurges;
}

/** A grant that is not `isClean` is only what the render would have come to, and must not go out. */
export type CdnVerdict = (Grant & Sharing & { isClean: boolean }) | Refusal;

/** The common judgement, with what only a CDN minds. */
export class CdnJudgement extends Judgement<OwnControl, Exchange> {
  readonly #cdn: Cdn;

  constructor(cdn: Cdn, head: ResponseHead, exchange: Exchange) {
    const own = ownDirectives(head.headers, cdn.platform);
    // A CDN takes a 304's headers for those of the page that it holds.
    super(head.status === 304 ? { ...head, status: 200 } : head, exchange, own, cdn.policy);
    this.#cdn = cdn;
  }

  cacheKey(): CacheKey {
    const { request } = this.render;
    const sharing = sharingOf(this.policy, this.read, request.url);
    return new CacheKey(this.#cdn.platform, this.policy, request, sharing);
  }

  cdnVerdict(): CdnVerdict {
    const { platform, settings, purges } = this.#cdn;
    const { request, isForNobody, trail, beganAt } = this.render;
    if (forbidsSharing(this.head.headers.get(platform.controlHeader))) return { refused: 'private' };
    const verdict = this.verdict();
    const terms = isRefusal(verdict) ? verdict.ifClean : verdict;
    if (!terms) return verdict as Refusal;
    if (request.locals && !isForNobody && request.headers.get(EDGE_LOCALS) === null)
      return { refused: 'locals' };
    const page = {
      ...terms,
      paths: pathsOfPage(new URL(request.url).pathname, trail),
      status: this.head.status,
    };
    if (purges.mayMiss(marksOf({ ...page, all: true }), beganAt)) return { refused: 'overtaken' };
    const grant =
      this.cacheKey().refusalOf(this.head.headers) ?? grantFor(platform, settings, page, this.own.tags);
    if (isRefusal(grant)) return grant;
    return { ...grant, vary: terms.vary, audience: terms.audience, isClean: terms === verdict };
  }
}

export interface Draft {
  response: Response;
  judgement: CdnJudgement;
  verdict: CdnVerdict;
  /** Whole, unless the verdict is a refusal. */
  body: Bytes;
}

/**
 * Waits for the end of a body, for as long as its page may still be stored: no longer than `repeatAfter`, and for a page
 * with no lifetime yet, `holdMs`. It leaves the response unread.
 */
async function buffer(response: Response, judgement: CdnJudgement, holdMs: number): Promise<Recorded> {
  const heldUntil = performance.now() + holdMs;
  function isWanted(bytes = 0): boolean {
    const verdict = judgement.cdnVerdict();
    const mayHold = bytes <= UNDECIDED_BYTES && performance.now() < heldUntil;
    if (isRefusal(verdict) && !(mayHold && judgement.isUndecided(verdict))) stop.abort();
    return !stop.signal.aborted;
  }
  const [ended, stop] = [Promise.withResolvers<Recorded>(), new AbortController()];
  if (!response.body) return new Uint8Array();
  if (!isWanted()) return 'broken';
  const terms = { maxBytes: MAX_BODY_BYTES, keepsOriginal: true, signal: stop.signal };
  await record(response, { ...terms, isWanted, onEnd: (recorded) => void ended.resolve(recorded) });
  // A component may change the verdict meanwhile.
  let body: Recorded | undefined;
  do body = await within(Math.min(JUDGE_EVERY_MS, holdMs), ended.promise);
  while (!body && isWanted());
  stop.abort();
  return body ?? 'broken';
}

/** Waits for a render's final verdict, and leaves its response unread. `request` must have a record. */
export async function draftOf(cdn: Cdn, request: Request, response: Response): Promise<Draft> {
  const exchange = exchangeOf(request) as Exchange;
  exchange.request.locals = exchange.locals;
  inspectJar(exchange, request, response);
  exchange.countUnseenAround(cdn.policy);
  const judgement = new CdnJudgement(cdn, headOf(response), exchange);
  const body = await buffer(response, judgement, cdn.settings.holdMs ?? 1000);
  const verdict = judgement.cdnVerdict();
  if (typeof body !== 'string') return { response, judgement, verdict, body };
  return {
    response,
    judgement,
    verdict: isRefusal(verdict) ? verdict : { refused: body },
    body: new Uint8Array(),
  };
}
