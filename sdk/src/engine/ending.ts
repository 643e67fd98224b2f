// What becomes of a render that has been judged: of its page, of the page that was stored, and of those who wait.
// This only decides, and `fill()` acts on it.

import { areCurrent } from '../exchange/values.ts';
import type { Rendered } from '../outcome/outcome.ts';
import { hasSecrets } from '../policy/clean.ts';
import type { Storable, Verdict } from '../policy/judgement.ts';
import type { OwnLifetime } from '../policy/lifetime.ts';
import { ANY_PURGE, standsForNoPage } from '../policy/purge.ts';
import { isRefusal, type Refusal, subjectOf } from '../policy/refusal.ts';
import { isFailure } from '../policy/responses.ts';
import { exclusionFrom, sharingFor } from '../policy/sharing.ts';
import type { Pass } from './hit-for-pass.ts';
import { failurePage, pageFrom } from './http/page.ts';
import type { Recorded } from './http/recording.ts';
import type { Render } from './http/render.ts';
import { refusalOfPage } from './page-request.ts';
import { type Decision, oldCopyOf, type Turn } from './read-through.ts';
import type { Page } from './store/contract.ts';
import type { Visit } from './visit.ts';

export type PageLead = Turn<Page, Visit>;

/** What a render comes to: why it is not stored, how it failed, and what is to be done. */
export type Ending = Pick<Rendered, 'refusal' | 'failure'> & Decision<Page, Visit> & { hitForPass?: Pass };

const KEEPS_DROPPING = 'was rendered again, as the store keeps dropping pages that it has just taken.';
const TOO_SMALL =
  'It is too small for the pages in use. Raise `maxBytes`, and `max` in memory, or give a backend that evicts more room';

/** A render may read one header only if another has some value. Its variants then share the longer list. */
export function varyOf({ found, knownVary }: PageLead, { vary }: Pick<Storable, 'vary'>): string[] {
  const known = ('index' in found && found.index?.vary) || knownVary();
  return vary.some((name) => known.includes(name)) ? [...new Set([...vary, ...known])].sort() : vary;
}

export async function conclude(
  visit: Visit,
  lead: PageLead,
  render: Render,
  verdict: Verdict<OwnLifetime>,
  body: Recorded,
): Promise<Ending> {
  if (typeof body === 'string')
    return refuse(visit, lead, render, isRefusal(verdict) ? verdict : { refused: body });
  const terms = isRefusal(verdict) ? verdict.forWaiters : verdict;
  if (!terms) return refuse(visit, lead, render, verdict as Refusal);
  const vary = varyOf(lead, terms);
  const page = await pageFrom(render, { ...terms, vary }, body, visit);
  if (!(await areCurrent(visit.exchange.values)))
    return refuse(visit, lead, render, { refused: 'purged-value' });

  const variantKey = visit.variantKey(vary);
  const result = { value: page, vary, variantKey, isFor: (waiter: Visit) => !refusalOfPage(page, waiter) };
  if (!isRefusal(verdict)) return { result, storage: storageOf(visit, lead, result, terms.tags) };
  const failure = `status ${render.head.status}`;
  return { refusal: { refused: 'error' }, failure, result: { ...result, isFailure: true } };
}

function storageOf(
  visit: Visit,
  lead: PageLead,
  { value: page, vary, variantKey }: { value: Page; vary: string[]; variantKey: string },
  tags: string[],
): Ending['storage'] {
  const { engine, key } = visit;
  return {
    marks: [...visit.marks(tags), ...(standsForNoPage(page.status) ? [ANY_PURGE] : [])],
    async put(terms, found) {
      engine.hitForPass.delete(visit);
      if (visit.context.hasMiddleware) engine.checks.notePassed(key, page, visit.exchange.beganAt);
      const replaced = { ...found, page: oldCopyOf(lead) };
      if (!(await engine.variants.put(page, { key, variantKey, vary }, replaced, terms))) return false;
      const missedAt = replaced.page || found.index ? undefined : found.at;
      if (await engine.drops.note(variantKey, terms, missedAt))
        engine.monitor.log.warn(
          visit.context,
          'drops',
          `${KEEPS_DROPPING} ${engine.store.whyFull?.() ?? TOO_SMALL}.`,
        );
      return true;
    },
  };
}

export function refuse(visit: Visit, lead: PageLead, render: Render, verdict: Refusal): Ending {
  const { refused, input, option } = verdict;
  const refusal = { refused, input, option };
  const subject = subjectOf(refusal);
  const saysNothingOfNext =
    subject === 'attempt' &&
    (oldCopyOf(lead) !== undefined || refused === 'broken' || refused === 'too-busy');
  const mayBeFluke = subject === 'url' || (subject === 'attempt' && render.asksToBeCached);
  const hitForPass = saysNothingOfNext ? undefined : { refusal, mayBeFluke };
  const { status } = render.head;
  if (isFailure(status)) return { ...failed(visit, lead, `status ${status}`, render), hitForPass };
  return { refusal, hitForPass, oldCopy: subject === 'page' ? 'dropped' : undefined };
}

/** The old page stands in, if there is one. Otherwise the failure is for those whose render would have read the same. */
export function failed(visit: Visit, lead: PageLead, failure: string, render?: Render): Ending {
  const { exchange, policy } = visit;
  const ending: Ending = { refusal: { refused: 'error' }, failure, oldCopy: 'stands-in' };
  const old = oldCopyOf(lead);
  const sharing = render?.sharing() ?? sharingFor(policy, exchange.reads.inputs(), exchange.request);
  // A 408 or a 429 may be about the one client that got it.
  const isAboutClient = render !== undefined && render.head.status < 500;
  if (old || isAboutClient || isRefusal(sharing) || exchange.optedOut || hasSecrets(policy, visit.request))
    return ending;
  const isFor = (waiter: Visit): boolean => !exclusionFrom(waiter.policy, sharing.audience, waiter.request);
  const value = failurePage(render?.head);
  return { ...ending, result: { value, vary: sharing.vary, isFor, isFailure: true } };
}
