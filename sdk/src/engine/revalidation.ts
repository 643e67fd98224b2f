import { areMutable } from '../exchange/response.ts';
import { cookiesMatching } from '../policy/cookies.ts';
import { CONDITIONAL_HEADERS } from '../policy/known-inputs.ts';
import { ANONYMOUS } from '../policy/privacy.ts';
import { isFailure } from '../policy/responses.ts';
import { describeFailure } from '../util/errors.ts';
import { within } from '../util/time.ts';
import { Fill } from './fill.ts';
import { LINGER_MS } from './recording.ts';
import { toResponse } from './replay.ts';
import type { Page } from './store.ts';
import type { Transaction } from './transaction.ts';
import type { Found } from './variants.ts';

export function replay(transaction: Transaction, page: Page, label: 'HIT' | 'STALE'): Response {
  const { engine, request } = transaction;
  transaction.isCounted = true;
  return toResponse(engine.answer(page, request, label, Date.now()));
}

export function isBackingOff({ engine }: Transaction, page: Page): boolean {
  return Date.now() < (engine.nextRefresh.get(page.id) ?? 0);
}

/** A refresh that works replaces the page, and its id with it. Only the others are held back by this. */
function backOff({ engine }: Transaction, page: Page): void {
  engine.nextRefresh.set(page.id, Date.now() + engine.settings.renderTimeoutMs);
}

/** Nobody will read this response. */
function discard(response: Response): void {
  response.body?.cancel().catch(() => {});
}

/**
 * A refresh borrows the visitor's request, less these headers. A 304 or a 206 would refresh nothing, and a new session
 * id would never reach the visitor, who would be signed out.
 */
function mustChangeHeaders({ request: { headers }, lookup }: Transaction): boolean {
  return lookup.privacy.hasSession(headers) || CONDITIONAL_HEADERS.some((name) => headers.get(name) !== null);
}

function borrow(request: Request, transaction: Transaction): void {
  // Deno aborts a request's signal once it has been answered, and any server does when the visitor leaves.
  Object.defineProperty(request, 'signal', { value: new AbortController().signal, configurable: true });
  if (!mustChangeHeaders(transaction)) return;
  const { privacy } = transaction.lookup;
  const { headers } = request;
  for (const name of CONDITIONAL_HEADERS) headers.delete(name);
  if (!privacy.hasSession(headers)) return;
  headers.set('cookie', cookiesMatching(headers, (name) => name !== privacy.sessionCookie).join('; '));
}

function mayRefresh(transaction: Transaction, page: Page): boolean {
  const { request, lookup, context } = transaction;
  if (request.method !== 'GET' || isBackingOff(transaction, page)) return false;
  // On a public route a member is served the guests' page, but the member's own render could not replace it.
  if (lookup.privacy.exclusionFrom(page.audience ?? ANONYMOUS, request.headers)) return false;
  // In Deno and workerd they cannot be changed.
  return !mustChangeHeaders(transaction) || areMutable(context.request.headers);
}

async function claim(transaction: Transaction, found: Found, page: Page): Promise<boolean> {
  const { store, settings } = transaction.engine;
  try {
    return (await store.claim?.(`${found.slot} ${page.id}`, settings.renderTimeoutMs)) ?? true;
  } catch (error) {
    transaction.warnOfStore(error);
    return true;
  }
}

async function refresh(transaction: Transaction, found: Found, page: Page): Promise<void> {
  const fill = new Fill(transaction, found, found.slot);
  if (!(await claim(transaction, found, page))) return fill.cancel();
  const warn = (why: string): void =>
    transaction.warn('refresh', `failed to refresh (${why}). The old page stays.`);
  try {
    const response = await fill.run((request) => borrow(request, transaction));
    if (isFailure(response.status)) warn(`status ${response.status}`);
    // Not sooner, since a component may give the page its lifetime while it streams.
    await within(LINGER_MS, fill.done, () => {});
    discard(response);
  } catch (error) {
    warn(describeFailure(error));
  }
}

/** Serves the old page at once, with one refresh behind it. */
export function serveStale(transaction: Transaction, found: Found, page: Page): Response {
  const response = replay(transaction, page, 'STALE');
  if (mayRefresh(transaction, page)) {
    backOff(transaction, page);
    void refresh(transaction, found, page);
  }
  return response;
}

/** Renders for a visitor, and falls back on the expired page if that fails. */
export async function renderOrFallBack(transaction: Transaction, fill: Fill, page: Page): Promise<Response> {
  let why: string;
  try {
    const response = await fill.run();
    if (!isFailure(response.status)) return response;
    discard(response);
    why = `status ${response.status}`;
  } catch (error) {
    why = describeFailure(error);
  }
  backOff(transaction, page);
  transaction.warn('refresh', `failed to render (${why}). The old page stands in.`);
  return replay(transaction, page, 'STALE');
}
