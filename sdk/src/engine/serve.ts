import { freshnessOf } from '../policy/lifetime.ts';
import { isRefusal } from '../policy/refusal.ts';
import { sleep, within } from '../util/time.ts';
import { exclusionFrom } from './engine.ts';
import { Fill } from './fill.ts';
import { labelForwarded } from './replay.ts';
import { isBackingOff, renderOrFallBack, replay, serveStale } from './revalidation.ts';
import type { Page } from './store.ts';
import type { Transaction } from './transaction.ts';
import type { Found } from './variants.ts';

/** The first render may be another variant's, or be purged. After the second a visitor renders alone. */
const MAX_WAITS = 2;

/** Between looks for the page that another instance is rendering. */
const FIRST_PAUSE_MS = 20;
const LONGEST_PAUSE_MS = 200;

function latestResult(transaction: Transaction) {
  const { group } = transaction;
  return group.results.get(transaction.variantKey(group.vary));
}

/** The page that another request of the group rendered, if this visitor may have it. */
function coalescedPage(transaction: Transaction): Page | undefined {
  const result = latestResult(transaction);
  if (!result || transaction.arrival > result.lastArrival) return undefined;
  return exclusionFrom(result.page, transaction.lookup, transaction.request.headers)
    ? undefined
    : result.page;
}

/** If the store fails, what is found has no stamp. */
async function lookUp(transaction: Transaction): Promise<Found> {
  const { engine, key, request } = transaction;
  try {
    const found = await engine.find(key, request.headers);
    // Some backends delete late.
    const page = found.page && engine.secondsLeftFor(found.page) > 0 ? found.page : undefined;
    return { ...found, page };
  } catch (error) {
    transaction.warnOfStore(error);
    return { slot: key, at: Date.now() };
  }
}

/** Answers with a page from the store, unless it is too old. */
function answerWith(
  transaction: Transaction,
  found: Found,
  page: Page,
): Response | Promise<Response> | undefined {
  const exclusion = exclusionFrom(page, transaction.lookup, transaction.request.headers);
  if (exclusion) return transaction.pass('bypass', exclusion);
  const freshness = freshnessOf(page, Date.now());
  if (freshness === 'fresh') {
    transaction.engine.freshInStore.set(transaction.key, true);
    return replay(transaction, page, 'HIT');
  }
  if (freshness === 'stale') return serveStale(transaction, found, page);
  const isStandingIn = isBackingOff(transaction, page) && !transaction.group.renders.has(found.slot);
  return isStandingIn ? replay(transaction, page, 'STALE') : undefined;
}

/** A route that is never cached should not pay for the store, or for having its body recorded. */
async function renderWithoutLookup(transaction: Transaction, recentMiss: Found): Promise<Response> {
  const render = await transaction.render();
  const verdict = render.judge();
  if (!isRefusal(verdict)) return new Fill(transaction, recentMiss, transaction.key).follow(render);
  transaction.countRender(verdict);
  transaction.engine.log.refused(transaction.context, verdict);
  return labelForwarded(render.response, 'uri-miss', verdict);
}

/** Renders a page that the store lacks, unless another instance is doing so: then it waits for that one's. */
async function renderOnce(transaction: Transaction, fill: Fill, missed: Found): Promise<Response> {
  const { engine } = transaction;
  const deadline = Date.now() + engine.settings.renderTimeoutMs;
  const isShareable = engine.store.release && !engine.hitForPass.has(transaction);
  let found = missed;
  for (let pauseMs = FIRST_PAUSE_MS; isShareable && found.stamp !== undefined; pauseMs *= 1.5) {
    if ((await fill.claim(found)) || Date.now() >= deadline) break;
    await sleep(Math.min(pauseMs, LONGEST_PAUSE_MS, deadline - Date.now()));
    found = await lookUp(transaction);
    const answer = found.page && answerWith(transaction, found, found.page);
    if (!answer) continue;
    fill.cancel();
    return answer;
  }
  return fill.run();
}

/** Answers from the store, from another visitor's render, or by rendering. */
export async function serve(transaction: Transaction): Promise<Response> {
  const { engine, key, request } = transaction;
  const recentMiss = request.method === 'GET' && engine.hitForPass.recentMiss(transaction);
  if (recentMiss) return renderWithoutLookup(transaction, recentMiss);

  await engine.tier?.renewFor(key);
  const local = engine.tier && engine.freshPage(key, request.headers, Date.now());
  const localAnswer = local && answerWith(transaction, { slot: key, at: Date.now() }, local);
  if (localAnswer) return localAnswer;

  const { group } = transaction;
  let found: Found | undefined;
  for (let waits = 0; ; ) {
    const resultBefore = latestResult(transaction);
    // A store that has just failed is not waited for a second time.
    if (!found || found.stamp !== undefined) found = await lookUp(transaction);
    const answer = found.page && answerWith(transaction, found, found.page);
    if (answer) return answer;
    if (request.method === 'HEAD') return transaction.pass('miss', { refused: 'head' });

    // A render may have finished while the store's answer was on its way.
    const justRendered = coalescedPage(transaction);
    if (justRendered) return replay(transaction, justRendered, 'HIT');
    // If this visitor came too late to be handed that page, the store has it by now.
    if (latestResult(transaction) !== resultBefore && waits++ < MAX_WAITS) continue;

    const slot = found.slot === key ? transaction.variantKey(group.vary) : found.slot;
    const pending = group.renders.get(slot);
    // At a render's deadline one waiter takes over, and the others then wait for that one.
    const patienceMs = pending ? pending.startedAt + engine.settings.renderTimeoutMs - Date.now() : 0;
    if (!pending || patienceMs <= 0 || waits >= MAX_WAITS || engine.hitForPass.has(transaction)) {
      const fill = new Fill(transaction, found, slot);
      return found.page
        ? renderOrFallBack(transaction, fill, found.page)
        : renderOnce(transaction, fill, found);
    }

    // workerd rejects the wait if the request that owns the render has been cancelled.
    const hasSettled = await within(
      patienceMs,
      pending.settled.then(() => true),
      () => false,
    ).catch(() => true);
    if (hasSettled) waits++;
    const rendered = coalescedPage(transaction);
    if (rendered) return replay(transaction, rendered, 'HIT');
  }
}
