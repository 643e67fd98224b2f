// A hit skips the site's middleware, and so any guard in it. Once a second, the middleware is run with a page's clean
// request, and with the stored page in place of the route. If that goes otherwise than its render did, the page is dropped.

import { ROUTE_RAN } from '../exchange/exchange.ts';
import { isRefusal } from '../policy/refusal.ts';
import { refusalOf } from '../policy/responses.ts';
import { isWithin } from '../policy/sharing.ts';
import { within } from '../util/time.ts';
import { renderClean } from './clean-render.ts';
import type { Render } from './http/render.ts';
import { toResponse } from './http/replay.ts';
import type { Page } from './store/contract.ts';
import type { Visit } from './visit.ts';

/** Of a stored page's headers, those that say what it is. The others may have come from the middleware or the cache. */
const ROUTES_HEADERS = ['content-type', 'content-encoding', 'location'];

const trailOf = (page: Page): string[] => page.trail ?? [ROUTE_RAN];

/** Whether a page may be served. It is a promise only if the request has to wait for a check, and never rejects. */
export function passesGuards(visit: Visit, page: Page): true | Promise<boolean> {
  const { engine, key, context } = visit;
  const status = context.hasMiddleware ? engine.checks.statusOf(key, page) : 'valid';
  if (status === 'valid') return true;
  const passes = engine.checks.share(key, page, () => checkOrDrop(visit, page));
  if (status === 'overdue')
    return within(engine.settings.renderTimeoutMs, passes, () => false).catch(() => false);
  visit.inBackground(passes.then(() => {}));
  return true;
}

async function checkOrDrop(visit: Visit, page: Page): Promise<boolean> {
  const { vary = [] } = page;
  const variantKey = visit.variantKey(vary);
  const hasPassed = await renderClean(visit, vary, (clean) => {
    const { exchange } = clean;
    // Where the route made a rewrite, its stand-in makes the same, since the target may have a guard of its own.
    exchange.standIn = () => trailOf(page)[exchange.trail.length] || responseOf(page);
    const rendering = clean.render();
    return {
      response: rendering.then(({ response }) => response),
      result: rendering.then((render) => leadsTo(page, render, clean)).catch(() => false),
    };
  });
  if (!hasPassed) await visit.engine.store.delete(variantKey).catch((error) => visit.storeFailed(error));
  return hasPassed === true;
}

function responseOf({ status, headers, body }: Page): Response {
  const own = Object.entries(headers).filter(([name]) => ROUTES_HEADERS.includes(name));
  const hasBody = body.length > 0 || status === 404;
  return toResponse({ status, headers: Object.fromEntries(own), body: hasBody ? body : null });
}

function leadsTo(page: Page, render: Render, { policy, exchange }: Visit): boolean {
  const { head } = render;
  const sharing = render.sharing();
  const tookSameWay =
    JSON.stringify(exchange.trail) === JSON.stringify(trailOf(page)) &&
    head.status === page.status &&
    head.headers.get('location') === (page.headers.location ?? null);
  const mayBeStored = !exchange.optedOut && !exchange.setsCookie && !refusalOf(head, policy.hasVaryCookies);
  const readNothingNew =
    !isRefusal(sharing) &&
    isWithin(page.audience, sharing.audience) &&
    sharing.vary.every((name) => page.vary?.includes(name));
  return tookSameWay && mayBeStored && readNothingNew;
}
