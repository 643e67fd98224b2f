import { canDispatch } from '../exchange/own-request.ts';
import { discard } from '../exchange/response.ts';
import { hasSecrets } from '../policy/clean.ts';
import { within } from '../util/time.ts';
import type { PageLead } from './ending.ts';
import { fill, fillClean } from './fill.ts';
import { LINGER_MS } from './http/recording.ts';
import type { Page } from './store/contract.ts';
import type { Visit } from './visit.ts';

/** For a host that cannot make a request of its own. The visitor has been answered, so theirs is free to render. */
async function refreshAsVisitor(visit: Visit, lead: PageLead): Promise<void> {
  visit.isRefresh = true;
  const { response, outcome } = fill(visit, lead);
  void outcome.then((known) => visit.engine.monitor.report({ ...known, kind: 'refresh' }, visit.context));
  const unread = await response.catch(() => undefined);
  // Not sooner, since a component may give the page its lifetime while it streams.
  await within(LINGER_MS, outcome);
  if (unread) discard(unread);
}

/** What renders a stale page again after its visitor has been answered, if this visit can start that. */
export function refresherOf(
  visit: Visit,
  { vary = [] }: Page,
): ((lead: PageLead) => Promise<unknown>) | undefined {
  if (visit.request.method !== 'GET') return undefined;
  const request = visit.keepRequest();
  if (canDispatch(visit.context, request)) return (lead) => fillClean(visit, lead, vary, 'refresh');
  return hasSecrets(visit.policy, request) ? undefined : (lead) => refreshAsVisitor(visit, lead);
}
