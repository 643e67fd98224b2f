import { mayEncode } from '../policy/compression.ts';
import { variantKey } from '../policy/keys.ts';
import { freshnessOf } from '../policy/lifetime.ts';
import { gunzip } from '../support/gzip.ts';
import { within } from '../support/time.ts';
import { Fill } from './fill.ts';
import { isBackingOff, renderOrFallBack, replay, serveStale } from './refresh.ts';
import { labelForwarded } from './replay.ts';
import type { Found } from './shelf.ts';
import type { Page } from './store.ts';
import type { Visit } from './visit.ts';

/** The first render may be another variant's, or be purged. After the second a visitor renders alone. */
const MAX_WAITS = 2;

async function forward(visit: Visit, reason: string, refusal: string): Promise<Response> {
  return labelForwarded((await visit.render()).response, reason, refusal);
}

function latestDelivery({ crowd, key, request }: Visit) {
  return crowd.deliveries.get(variantKey(key, crowd.vary, request.headers));
}

/** The page that another member of the crowd rendered, if this visitor may have it. */
function deliveredPage(visit: Visit): Page | undefined {
  const { ticket, hasSession } = visit;
  const delivery = latestDelivery(visit);
  if (!delivery || ticket > delivery.lastTicket) return undefined;
  return delivery.page.guestOnly && hasSession ? undefined : delivery.page;
}

async function unpackedFor({ engine, request }: Visit, page: Page): Promise<Page> {
  const { compress } = engine.settings;
  if (!page.gzip || page.body.length > 0 || (compress && mayEncode(page.headers, request.headers)))
    return page;
  return { ...page, body: await gunzip(page.gzip), gzip: compress ? page.gzip : undefined };
}

async function lookUp(visit: Visit): Promise<Found | undefined> {
  const { shelf, settings } = visit.engine;
  try {
    const found = await shelf.find(visit.key, visit.request.headers);
    // Some backends delete late.
    const outlived =
      found.page && freshnessOf(found.page, Date.now() - settings.staleIfError * 1000) === 'expired';
    return { ...found, page: found.page && !outlived ? await unpackedFor(visit, found.page) : undefined };
  } catch (error) {
    visit.warnOfStore(error);
    return undefined;
  }
}

/** Answers from the store, from another visitor's render, or by rendering. */
export async function serve(visit: Visit): Promise<Response> {
  const { engine, crowd, request } = visit;
  const { renderTimeoutMs } = engine.settings;
  const arrivedAt = Date.now();

  for (let waits = 0; ; waits++) {
    const deliveryBefore = latestDelivery(visit);
    const found = await lookUp(visit);
    if (!found) return forward(visit, 'miss', 'store-unavailable');

    const { page } = found;
    if (page?.guestOnly && visit.hasSession) return forward(visit, 'bypass', 'session');
    if (page) {
      const freshness = freshnessOf(page, Date.now());
      if (freshness === 'fresh') return replay(visit, page, 'HIT');
      if (freshness === 'stale') return serveStale(visit, found, page);
      if (isBackingOff(visit, page) && !crowd.flights.has(found.slot)) return replay(visit, page, 'STALE');
    }
    if (request.method === 'HEAD') return forward(visit, 'miss', 'head');

    // A render may have finished while the store's answer was on its way.
    const justDelivered = deliveredPage(visit);
    if (justDelivered) return replay(visit, justDelivered, 'HIT');
    // If this visitor came too late to be handed that page, the store has it by now.
    if (latestDelivery(visit) !== deliveryBefore && waits < MAX_WAITS) continue;

    const slot = found.slot === visit.key ? variantKey(visit.key, crowd.vary, request.headers) : found.slot;
    const flight = crowd.flights.get(slot);
    const patienceMs = flight ? Math.min(flight.startedAt, arrivedAt) + renderTimeoutMs - Date.now() : 0;
    if (!flight || patienceMs <= 0 || waits === MAX_WAITS || engine.uncacheable.has(visit.audienceKey)) {
      const fill = new Fill(visit, found, slot);
      return page ? renderOrFallBack(visit, fill, page) : fill.run();
    }

    // workerd rejects the wait if the request that owns the render has been cancelled.
    await within(patienceMs, flight.landed, () => {}).catch(() => {});
    const delivered = deliveredPage(visit);
    if (delivered) return replay(visit, delivered, 'HIT');
  }
}
