// The path of a request through a runtime provider. Start reading here.

import { discard, keepCdnHeaders } from '../exchange/response.ts';
import type { Forward, Outcome, Rendered } from '../outcome/outcome.ts';
import type { Refusal } from '../policy/refusal.ts';
import { isFailure } from '../policy/responses.ts';
import { describeFailure } from '../util/errors.ts';
import { within } from '../util/time.ts';
import { type Filling, fill } from './fill.ts';
import { passesGuards } from './guard.ts';
import { LINGER_MS } from './http/recording.ts';
import { answerFrom, deliver, labelled, servedAs, toResponse } from './http/replay.ts';
import { readThrough } from './read-through.ts';
import { refresherOf } from './refresh.ts';
import { type Page, rewritesOf } from './store/contract.ts';
import type { Visit } from './visit.ts';

/** The outcome of a render is known only when its body has ended. */
type Reply = { response: Response | Promise<Response>; outcome: Outcome | Promise<Outcome> };

export async function serve(visit: Visit): Promise<Response> {
  const bypass = visit.policy.bypassOf(visit.request);
  const read = bypass
    ? ({ kind: 'excluded', refusal: bypass } as const)
    : await readThrough<Page, Visit, Filling>(visit, {
        admits: (page) => passesGuards(visit, page),
        produce: (lead) => fill(visit, lead),
        givesWay: (own, old) => givesWay(visit, own, old),
        refresher: (old) => refresherOf(visit, old),
      });

  let reply: Reply;
  if (read.kind === 'own') reply = read.own;
  else if (read.kind === 'excluded') reply = pass(visit, read.refusal);
  else if (read.kind === 'stale')
    reply = replay(visit, read.copy, 'stale', read.failed && (await read.failed.outcome).failure);
  else reply = read.kind === 'hit' ? replay(visit, read.copy, 'hit') : handOn(visit, read.copy);

  const { response, outcome } = reply;
  const report = (known: Outcome): void => visit.engine.monitor.report(known, visit.context);
  if (outcome instanceof Promise) void outcome.then(report);
  else report(outcome);
  if (!visit.engine.cdn) return response;
  const page =
    read.kind === 'own'
      ? read.own.stored
      : read.kind === 'hit' || read.kind === 'shared'
        ? read.copy
        : undefined;
  return forCdn(visit, await response, page);
}

/** A miss waits for the store's yes, since the CDN must not get a page that a purge has overtaken. */
async function forCdn(
  visit: Visit,
  own: Response,
  stored: Page | undefined | Promise<Page | undefined>,
): Promise<Response> {
  if (own.status < 200) return own;
  const isMiss = own.headers.get('x-astro-cache') === 'MISS';
  const page = stored instanceof Promise ? isMiss && (await within(LINGER_MS, stored)) : stored;
  let response = own;
  if (page && isMiss) {
    const labels = { 'cache-status': own.headers.get('cache-status') ?? '', 'x-astro-cache': 'MISS' };
    response = toResponse(deliver(page, visit.request, labels));
    discard(own);
  }
  visit.engine.cdn?.spell(response.headers, visit, page || undefined);
  keepCdnHeaders(response.headers);
  return response;
}

function replay(visit: Visit, page: Page, kind: 'hit' | 'stale', failure?: string): Reply {
  const { request, hasWaited, context } = visit;
  for (const path of rewritesOf(page)) context.onRewrite?.(path);
  const outcome = { ...servedAs(kind, page, failure), collapsed: hasWaited && kind === 'hit' };
  return { response: toResponse(answerFrom(page, request, outcome), page), outcome };
}

/** Answers with another visitor's render. Astro puts the site's error page in place of a 500 without a body. */
function handOn(visit: Visit, page: Page): Reply {
  if (!isFailure(page.status)) return replay(visit, page, 'hit');
  for (const path of rewritesOf(page)) visit.context.onRewrite?.(path);
  const outcome: Rendered = { kind: 'render', forward: 'uri-miss', refusal: { refused: 'error' } };
  const body = page.body.length > 0 ? page.body : null;
  return { response: labelled(toResponse({ ...page, body }), outcome), outcome };
}

const FORWARDS: Partial<Record<string, Forward>> = { method: 'method', head: 'miss' };

/** Renders for this visitor alone. */
function pass(visit: Visit, refusal: Refusal): Reply {
  const outcome: Rendered = { kind: 'render', forward: FORWARDS[refusal.refused] ?? 'bypass', refusal };
  const rendering = visit.render();
  return {
    response: rendering.then(({ response }) => labelled(response, outcome)),
    outcome: rendering.then(
      ({ asksToBeCached, head: { status } }) => ({
        ...outcome,
        ...visit.exchange.facts,
        unknownReads: undefined,
        asksToBeCached,
        failure: isFailure(status) ? `status ${status}` : undefined,
      }),
      (error) => ({ ...outcome, ...visit.exchange.facts, failure: describeFailure(error) }),
    ),
  };
}

/** An expired page stands in for a render that has failed, unless the failure is a guard's answer. */
async function givesWay(visit: Visit, { response }: Filling, old: Page): Promise<boolean> {
  const rendered = await response.catch(() => undefined);
  if ((rendered && !isFailure(rendered.status)) || !(await passesGuards(visit, old))) return false;
  if (rendered) discard(rendered);
  return true;
}
