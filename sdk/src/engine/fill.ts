// The render of the request that has the lead: it streams to its visitor, is judged, and is stored or refused. If it
// is refused only for not being clean, a clean render takes the lead over.

import { canDispatch } from '../exchange/own-request.ts';
import type { Rendered } from '../outcome/outcome.ts';
import type { Verdict } from '../policy/judgement.ts';
import { asksForLifetime, type OwnLifetime } from '../policy/lifetime.ts';
import { isRefusal, type Refusal, subjectOf } from '../policy/refusal.ts';
import { isFailure } from '../policy/responses.ts';
import { describeFailure } from '../util/errors.ts';
import { renderClean } from './clean-render.ts';
import { conclude, type Ending, failed, type PageLead, refuse, varyOf } from './ending.ts';
import type { Recorded } from './http/recording.ts';
import type { Render } from './http/render.ts';
import { labelled } from './http/replay.ts';
import { oldCopyOf, settle } from './read-through.ts';
import type { Page } from './store/contract.ts';
import { splittingInput } from './store/variants.ts';
import { askedNothing } from './unwatched.ts';
import type { Visit } from './visit.ts';

const STORE_DOWN: Refusal = { refused: 'store-unavailable' };
const UNCLEAN: Refusal = { refused: 'unclean' };

const isUseful = (verdict: Verdict<OwnLifetime>): boolean =>
  !isRefusal(verdict) || (verdict.ifClean ?? verdict.forWaiters) !== undefined;

function outcomeOf({ found }: PageLead, refusal: Refusal | undefined): Rendered {
  if (found.kind === 'store-down') return { kind: 'render', forward: 'miss', refusal: STORE_DOWN };
  const forward = found.kind !== 'miss' ? 'stale' : found.index ? 'vary-miss' : 'uri-miss';
  return { kind: 'render', forward, refusal };
}

/** `response` settles as soon as the route's does, and `outcome` when the page has been judged. */
export type Filling = {
  response: Promise<Response>;
  outcome: Promise<Rendered>;
  /** The page, once the store has taken it from this very render. */
  stored: Promise<Page | undefined>;
};

export function fill(visit: Visit, lead: PageLead): Filling {
  const [outcome, stored] = [Promise.withResolvers<Rendered>(), Promise.withResolvers<Page | undefined>()];
  function report({ refusal, failure }: Ending, render?: Render): void {
    // A route that threw has no render to judge, but may have asked for a lifetime first.
    const asksToBeCached = render?.asksToBeCached ?? asksForLifetime(visit.exchange.options);
    const facts = { asksToBeCached, ...visit.exchange.facts };
    const splitBy = 'index' in lead.found && lead.found.index ? splittingInput(lead.found.index) : undefined;
    outcome.resolve({ ...outcomeOf(lead, refusal), failure, splitBy, ...facts });
  }

  function storeIsDown(error: unknown): Ending {
    visit.storeFailed(error);
    return { refusal: STORE_DOWN };
  }

  async function end(ending: Ending | Promise<Ending>, render?: Render): Promise<void> {
    const known = ending instanceof Promise ? await ending.catch(storeIsDown) : ending;
    if (known.hitForPass) visit.engine.hitForPass.add(visit, known.hitForPass, lead.found);
    const isIdle =
      known.refusal?.refused === 'no-lifetime' && askedNothing(visit.exchange, (render as Render).head);
    if (known.refusal) visit.engine.idleUrls.note(visit.key, isIdle);
    const settled = settle(visit, lead, known);
    report(known, render);
    stored.resolve((await settled) ? known.result?.value : undefined);
  }

  /** The verdict, in which a render that is not clean counts as stored if a clean one will follow it. */
  function judge(render: Render): Verdict<OwnLifetime> & { cleanVary?: string[] } {
    const verdict = render.verdict();
    if (!isRefusal(verdict) || !verdict.ifClean) return verdict;
    if (!canDispatch(visit.context, visit.request)) return UNCLEAN;
    const cleanVary = varyOf(lead, verdict.ifClean);
    return (
      visit.engine.cleanRenders.pausedBy(visit.variantKey(cleanVary)) ?? { ...verdict.ifClean, cleanVary }
    );
  }

  function onEnd(render: Render, body: Recorded): Promise<void> | undefined {
    const { cleanVary, ...verdict } = judge(render);
    if (cleanVary && typeof body !== 'string') {
      report({}, render);
      stored.resolve(undefined);
      return void fillAgain(visit, lead, cleanVary);
    }
    const ended = end(conclude(visit, lead, render, verdict, body), render);
    // With no `waitUntil`, only an open response keeps a serverless instance running.
    return visit.isKeptAlive ? undefined : ended;
  }

  async function stream(render: Render): Promise<Response> {
    let verdict = judge(render);
    // A route that is known never to be cached should not pay for having its body recorded.
    const mayChange = !('isAssumed' in lead.found) && render.isUndecided(verdict);
    const servesStaleOnError = oldCopyOf(lead) && isFailure(render.head.status);
    if (isRefusal(verdict) && (servesStaleOnError || !(isUseful(verdict) || mayChange))) {
      void end(refuse(visit, lead, render, verdict), render);
      return labelled(render.response, outcomeOf(lead, verdict));
    }
    return render.record({
      // A page that is being replaced has asked for a lifetime before.
      isWanted: () => oldCopyOf(lead) !== undefined || isUseful(render.verdict()),
      onEnd(body) {
        if (body === 'too-large' || body === 'too-busy') verdict = { refused: body };
        return onEnd(render, body);
      },
      label: (response) => labelled(response, outcomeOf(lead, isRefusal(verdict) ? verdict : undefined)),
    });
  }

  const response = visit
    .render()
    .then(stream)
    .catch((error) => {
      void end(failed(visit, lead, describeFailure(error)));
      throw error;
    });
  return { response, outcome: outcome.promise, stored: stored.promise };
}

/** Fills a visitor's page from a clean render, which nobody reads. It resolves with why that was not stored, if so. */
export async function fillClean(
  visit: Visit,
  lead: PageLead,
  vary: string[],
  kind: 'refresh' | 'second-render',
): Promise<Refusal | undefined> {
  let hasBegun = false;
  const outcome = await renderClean(visit, vary, (clean) => {
    hasBegun = true;
    clean.isRefresh = kind === 'refresh';
    const { response, outcome } = fill(clean, lead);
    return { response, result: outcome };
  });
  if (!hasBegun) await lead.finish();
  const known = outcome ?? { ...outcomeOf(lead, UNCLEAN), asksToBeCached: true };
  visit.engine.monitor.report({ ...known, kind }, visit.context);
  return known.refusal;
}

async function fillAgain(visit: Visit, lead: PageLead, vary: string[]): Promise<void> {
  const { engine } = visit;
  // The visitor's own render has worked, so this one's failure says nothing of what the waiters' would do.
  const finish: PageLead['finish'] = (result) => lead.finish(result?.isFailure ? undefined : result);
  const refusal = await fillClean(visit, { ...lead, finish }, vary, 'second-render');
  const hasFailed =
    refusal !== undefined && subjectOf(refusal) !== 'cache' && refusal.refused !== 'purged-value';
  engine.cleanRenders.note(visit.variantKey(vary), hasFailed ? UNCLEAN : undefined);
}
