import { copyResponse } from '../exchange/response.ts';
import { isCompressible } from '../policy/compression.ts';
import { addVary } from '../policy/headers.ts';
import { MAX_BODY_BYTES } from '../policy/limits.ts';
import { headersAmong, isForEveryone } from '../policy/privacy.ts';
import { canonicalPath, marksOf } from '../policy/purge.ts';
import { isAboutVisitor, isRefusal, type Refusal } from '../policy/refusal.ts';
import { mayHaveComponents, type ResponseHead } from '../policy/responses.ts';
import type { Storable } from '../policy/storage.ts';
import { type Bytes, concat } from '../util/bytes.ts';
import { gzip } from '../util/gzip.ts';
import { type Recorded, record } from './recording.ts';
import type { Render } from './render.ts';
import { canBeSent, headersToStore, labelForwarded } from './replay.ts';
import type { Page } from './store.ts';
import type { Transaction } from './transaction.ts';
import type { Found } from './variants.ts';

/** How long a cacheable page may go on rendering with no client to read it. */
export const LINGER_MS = 30_000;

function marksFor({ lookup }: Transaction, tags: string[] = []): string[] {
  return marksOf({ tags, paths: [canonicalPath(lookup.pathname)] });
}

/** A page often renders in one piece, in a buffer of its own. An endpoint may hand out one that it goes on using. */
function bodyOf(chunks: Uint8Array[], response: ResponseHead): Bytes {
  const [first] = chunks;
  const isWhole = chunks.length === 1 && first?.byteLength === first?.buffer.byteLength;
  return isWhole && mayHaveComponents(response) ? (first as Bytes) : concat(chunks);
}

/** A render may read one header only if another has some value. Its variants then share the longer list. */
function varyWith(own: string[], known: string[]): string[] {
  return own.some((name) => known.includes(name)) ? [...new Set([...own, ...known])].sort() : own;
}

/** One attempt to render a page into the store, which the rest of the group may wait for. */
export class Fill {
  /** Resolves when the page is stored or given up. It never rejects. */
  readonly done: Promise<void>;
  readonly #transaction: Transaction;
  readonly #found: Found;
  readonly #finish: () => void;

  /** `found` is the lookup that came before; its stamp dates the render. */
  constructor(transaction: Transaction, found: Found, slot: string) {
    const { promise, resolve } = Promise.withResolvers<void>();
    const settle = transaction.group.beginRender(slot, () =>
      marksFor(transaction, transaction.exchange?.options.tags),
    );
    this.done = promise;
    this.#transaction = transaction;
    this.#found = found;
    this.#finish = () => {
      settle();
      resolve();
    };
    transaction.inBackground(promise);
  }

  /** Gives up without a render, as when another instance has the claim. */
  cancel(): void {
    this.#finish();
  }

  /** Resolves with the route's response as soon as it has one. The body is stored as it streams. */
  async run(prepare?: (request: Request) => void): Promise<Response> {
    try {
      return this.follow(await this.#transaction.render(prepare));
    } catch (error) {
      this.#finish();
      throw error;
    }
  }

  /** As `run`, for a render that has returned its response already. */
  follow(render: Render): Response {
    const { engine, waitUntil } = this.#transaction;
    const { response, head, exchange } = render;
    const maxBytes = Math.min(engine.store.maxBodyBytes ?? Infinity, MAX_BODY_BYTES);
    const forward = this.#found.page ? 'stale' : this.#found.index ? 'vary-miss' : 'uri-miss';

    const verdict = render.judge();
    const isTooLarge = Number(head.headers.get('content-length')) > maxBytes;
    const refusal = isRefusal(verdict) ? verdict : isTooLarge ? { refused: 'too-large' } : undefined;
    // A layout or a component may still give the page a lifetime while it streams.
    const isUndecided =
      refusal?.refused === 'no-lifetime' &&
      exchange.mayStillAskToBeCached &&
      mayHaveComponents(head) &&
      head.hasBody;
    if (refusal && !isUndecided) {
      void this.#settle(() => this.#refuse(refusal));
      return labelForwarded(response, forward, refusal);
    }

    const onEnd = (recorded: Recorded): Promise<void> => this.#settle(() => this.#conclude(render, recorded));
    // A route may hand the same empty response to every visitor, so that one is not labelled in place.
    const labelled = labelForwarded(head.hasBody ? response : copyResponse(response), forward, refusal);
    if (!isRefusal(verdict)) addVary(labelled.headers, headersAmong(verdict.vary));
    if (!head.hasBody) {
      void onEnd([]);
      return labelled;
    }
    const body = record(render.original, {
      maxBytes,
      lingerMs: () => (isRefusal(render.judge()) ? 0 : LINGER_MS),
      onEnd(recorded) {
        const stored = onEnd(recorded);
        // With no `waitUntil`, only an open response keeps a serverless instance running.
        return waitUntil ? undefined : stored;
      },
    });
    return copyResponse(labelled, body);
  }

  async #settle(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      this.#transaction.warnOfStore(error);
    } finally {
      this.#finish();
    }
  }

  async #conclude(render: Render, recorded: Recorded): Promise<void> {
    const { engine, context } = this.#transaction;
    const verdict = render.judge();
    if (recorded === 'broken') {
      // It may be an endless stream, which the next visitors should not wait for.
      if (isRefusal(verdict)) engine.hitForPass.add(this.#transaction, this.#found);
      return;
    }
    if (isRefusal(verdict)) return this.#refuse(verdict);
    if (recorded === 'too-large') return this.#refuse({ refused: recorded });
    engine.log.cannotTell(context, render.exchange.reads.unknown);

    const { status, headers } = render.head;
    render.applyValidators(headers);
    addVary(headers, headersAmong(verdict.vary));
    const page: Page = {
      kind: 'page',
      id: (Math.random() * 2 ** 31) | 0,
      status,
      headers: headersToStore(headers),
      body: bodyOf(recorded, render.head),
      storedAt: Date.now(),
      ...verdict.lifetime,
      audience: verdict.audience,
      guestOnly: !isForEveryone(verdict.audience),
    };
    if (!canBeSent(page.headers)) return this.#refuse({ refused: 'bad-header' });
    if (engine.settings.compress && isCompressible(page.headers, page.body.length)) {
      page.gzip = await gzip(page.body);
    }
    return this.#store(page, verdict);
  }

  async #store(page: Page, verdict: Storable): Promise<void> {
    const transaction = this.#transaction;
    const { engine, group, key, arrival } = transaction;
    const vary = varyWith(verdict.vary, this.#found.index?.vary ?? group.vary);
    const slot = transaction.variantKey(vary);
    // This render was slow, and one that began later has been stored meanwhile.
    if ((group.results.get(slot)?.renderedFor ?? 0) > arrival) return;

    const { lastArrival } = group;
    const outcome = await engine.variants.put(page, { key, slot, vary }, this.#found, {
      marks: marksFor(transaction, verdict.tags),
      stamp: this.#found.stamp,
      ttl: page.maxAge + page.swr + engine.settings.staleIfError,
    });
    group.vary = vary;
    engine.hitForPass.delete(key);
    if (outcome === 'stored') group.results.set(slot, { page, renderedFor: arrival, lastArrival });
    if (outcome === 'too-many-variants') engine.log.refused(transaction.context, { refused: outcome });
  }

  async #refuse(refusal: Refusal): Promise<void> {
    // These say nothing about the page, so the stored one stays.
    if (refusal.refused === 'error' || refusal.refused === 'partial') return;
    const { engine, context, exchange } = this.#transaction;
    engine.hitForPass.add(this.#transaction, this.#found);
    engine.log.refused(context, refusal);
    if (isAboutVisitor(refusal)) engine.log.cannotTell(context, exchange?.reads.unknown);
    else if (this.#found.page) await engine.store.delete(this.#found.slot);
  }
}
