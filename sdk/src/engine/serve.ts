import { mayEncode } from '../policy/compression.ts';
import { variantKey } from '../policy/keys.ts';
import { freshnessOf } from '../policy/lifetime.ts';
import { gunzip } from '../util/gzip.ts';
import { within } from '../util/time.ts';
import { Fill } from './fill.ts';
import { labelForwarded } from './replay.ts';
import { isBackingOff, renderOrFallBack, replay, serveStale } from './revalidation.ts';
import type { Page } from './store.ts';
import type { Transaction } from './transaction.ts';
import type { Found } from './variants.ts';

/** The first render may be another variant's, or be purged. After the second a visitor renders alone. */
const MAX_WAITS = 2;

async function forward(transaction: Transaction, reason: string, refusal: string): Promise<Response> {
  return labelForwarded((await transaction.render()).response, reason, refusal);
}

function latestResult({ group, key, request }: Transaction) {
  return group.results.get(variantKey(key, group.vary, request.headers));
}

/** The page that another member of the group rendered, if this visitor may have it. */
function coalescedPage(transaction: Transaction): Page | undefined {
  const { arrival, hasSession } = transaction;
  const result = latestResult(transaction);
  if (!result || arrival > result.lastArrival) return undefined;
  return result.page.guestOnly && hasSession ? undefined : result.page;
}

async function unpackedFor({ engine, request }: Transaction, page: Page): Promise<Page> {
  const { compress } = engine.settings;
  if (!page.gzip || page.body.length > 0 || (compress && mayEncode(page.headers, request.headers)))
    return page;
  return { ...page, body: await gunzip(page.gzip), gzip: compress ? page.gzip : undefined };
}

async function lookUp(transaction: Transaction): Promise<Found | undefined> {
  const { variants, settings } = transaction.engine;
  try {
    const found = await variants.find(transaction.key, transaction.request.headers);
    // Some backends delete late.
    const outlived =
      found.page && freshnessOf(found.page, Date.now() - settings.staleIfError * 1000) === 'expired';
    return {
      ...found,
      page: found.page && !outlived ? await unpackedFor(transaction, found.page) : undefined,
    };
  } catch (error) {
    transaction.warnOfStore(error);
    return undefined;
  }
}

/** Answers from the store, from another visitor's render, or by rendering. */
export async function serve(transaction: Transaction): Promise<Response> {
  const { engine, group, request } = transaction;
  const { renderTimeoutMs } = engine.settings;
  const arrivedAt = Date.now();

  for (let waits = 0; ; waits++) {
    const resultBefore = latestResult(transaction);
    const found = await lookUp(transaction);
    if (!found) return forward(transaction, 'miss', 'store-unavailable');

    const { page } = found;
    if (page?.guestOnly && transaction.hasSession) return forward(transaction, 'bypass', 'session');
    if (page) {
      const freshness = freshnessOf(page, Date.now());
      if (freshness === 'fresh') return replay(transaction, page, 'HIT');
      if (freshness === 'stale') return serveStale(transaction, found, page);
      if (isBackingOff(transaction, page) && !group.renders.has(found.slot))
        return replay(transaction, page, 'STALE');
    }
    if (request.method === 'HEAD') return forward(transaction, 'miss', 'head');

    // A render may have finished while the store's answer was on its way.
    const justRendered = coalescedPage(transaction);
    if (justRendered) return replay(transaction, justRendered, 'HIT');
    // If this visitor came too late to be handed that page, the store has it by now.
    if (latestResult(transaction) !== resultBefore && waits < MAX_WAITS) continue;

    const slot =
      found.slot === transaction.key ? variantKey(transaction.key, group.vary, request.headers) : found.slot;
    const pending = group.renders.get(slot);
    const patienceMs = pending ? Math.min(pending.startedAt, arrivedAt) + renderTimeoutMs - Date.now() : 0;
    if (
      !pending ||
      patienceMs <= 0 ||
      waits === MAX_WAITS ||
      engine.hitForPass.has(transaction.audienceKey)
    ) {
      const fill = new Fill(transaction, found, slot);
      return page ? renderOrFallBack(transaction, fill, page) : fill.run();
    }

    // workerd rejects the wait if the request that owns the render has been cancelled.
    await within(patienceMs, pending.settled, () => {}).catch(() => {});
    const rendered = coalescedPage(transaction);
    if (rendered) return replay(transaction, rendered, 'HIT');
  }
}
