import { copyResponse } from '../exchange/response.ts';
import { addVary } from '../policy/headers.ts';
import { asksForLifetime } from '../policy/lifetime.ts';
import { MAX_VARIANT_LENGTH } from '../policy/limits.ts';
import { headersAmong } from '../policy/privacy.ts';
import { canonicalPath, marksOf } from '../policy/purge.ts';
import { isAboutVisitor, isRefusal, type Refusal } from '../policy/refusal.ts';
import { mayHaveComponents } from '../policy/responses.ts';
import type { Storable } from '../policy/storage.ts';
import { impliedTypeOf } from './implied-type.ts';
import { pageFrom } from './page.ts';
import { type Recorded, record } from './recording.ts';
import type { Render } from './render.ts';
import { labelForwarded } from './replay.ts';
import type { Page } from './store.ts';
import type { Transaction } from './transaction.ts';
import type { Found } from './variants.ts';

function marksFor({ lookup }: Transaction, tags: string[] = []): string[] {
  return marksOf({ tags, paths: [canonicalPath(lookup.pathname)], all: true });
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
  #found: Found;
  /** The key on which this render holds the store's claim, until that is released. */
  #claimed: string | undefined;
  readonly #finish: () => void;
  /** The last request to arrive before the render began. */
  #arrivalBeforeRender = 0;

  /** `found` is the lookup that came before; its stamp dates the render. */
  constructor(transaction: Transaction, found: Found, slot: string) {
    const { promise, resolve } = Promise.withResolvers<void>();
    const settle = transaction.group.beginRender(slot, () =>
      marksFor(transaction, transaction.exchange?.options.tags),
    );
    this.done = promise;
    this.#transaction = transaction;
    this.#found = found;
    // A purge may end the wait for this render early, and other instances should not wait for it either.
    const released = transaction.group.renders.get(slot)?.settled.then(() => this.#release());
    this.#finish = () => {
      settle();
      resolve(released);
    };
    transaction.inBackground(promise);
  }

  /** Whether this instance is the one to render the page. `found` is a lookup no older than the first. */
  async claim(found: Found): Promise<boolean> {
    const { store, settings } = this.#transaction.engine;
    this.#found = found;
    try {
      if (!(await store.claim?.(found.slot, settings.renderTimeoutMs))) return false;
      this.#claimed = found.slot;
    } catch (error) {
      this.#transaction.warnOfStore(error);
    }
    return true;
  }

  async #release(): Promise<void> {
    // If this fails, the claim runs out by itself.
    if (this.#claimed !== undefined)
      await this.#transaction.engine.store.release?.(this.#claimed).catch(() => {});
  }

  /** Gives up without a render, as when another instance has the claim. */
  cancel(): void {
    this.#finish();
  }

  /** Resolves with the route's response as soon as it has one. The body is stored as it streams. */
  async run(prepare?: (request: Request) => void): Promise<Response> {
    this.#arrivalBeforeRender = this.#transaction.group.lastArrival;
    try {
      return this.follow(await this.#transaction.render(prepare));
    } catch (error) {
      void this.#settle(() => this.#refuse({ refused: 'error' }));
      throw error;
    }
  }

  /** As `run`, for a render that has returned its response already. */
  follow(render: Render): Response {
    const { engine, waitUntil } = this.#transaction;
    const { response, head, exchange } = render;
    const verdict = render.judge();
    const refusal = isRefusal(verdict) ? verdict : undefined;
    // A layout or a component may still give the page a lifetime while it streams.
    const isUndecided =
      refusal?.refused === 'no-lifetime' &&
      exchange.mayStillAskToBeCached &&
      mayHaveComponents(head) &&
      head.hasBody;
    if (refusal && !isUndecided) {
      void this.#settle(() => this.#refuse(refusal));
      return this.#label(response, refusal);
    }

    // A route may hand the same empty response to every visitor, so that one is not labelled in place.
    const labelled = this.#label(head.hasBody ? response : copyResponse(response), refusal);
    if (!isRefusal(verdict)) addVary(labelled.headers, headersAmong(verdict.vary));
    if (!head.hasBody) {
      void this.#settle(() => this.#conclude(render, []));
      return labelled;
    }
    const impliedType = impliedTypeOf(render.original);
    const body = record(render.original, {
      maxBytes: engine.maxBodyBytes,
      // A page that is being replaced has asked for a lifetime before.
      isWanted: () => this.#found.page !== undefined || !isRefusal(render.judge()),
      onEnd: (recorded) => {
        const stored = this.#settle(async () => {
          const type = impliedType && (await impliedType(typeof recorded === 'object'));
          if (type) head.headers.set('content-type', type);
          await this.#conclude(render, recorded);
        });
        // With no `waitUntil`, only an open response keeps a serverless instance running.
        return waitUntil ? undefined : stored;
      },
    });
    return impliedType ? labelled : copyResponse(labelled, body);
  }

  #label(response: Response, refusal: Refusal | undefined): Response {
    const { stamp, page, index } = this.#found;
    if (stamp === undefined) return labelForwarded(response, 'miss', { refused: 'store-unavailable' });
    return labelForwarded(response, page ? 'stale' : index ? 'vary-miss' : 'uri-miss', refusal);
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
      this.#transaction.countRender(isRefusal(verdict) ? verdict : { refused: 'broken' });
      // It may be an endless stream, which the next visitors should not wait for.
      if (isRefusal(verdict)) engine.hitForPass.add(this.#transaction, this.#found);
      return;
    }
    if (isRefusal(verdict)) return this.#refuse(verdict);
    if (recorded === 'too-large') return this.#refuse({ refused: recorded });
    engine.log.cannotTell(context, render.exchange.reads.unknown);
    const page = await pageFrom(render, verdict, recorded, engine.settings.compress);
    return isRefusal(page) ? this.#refuse(page) : this.#store(page, verdict);
  }

  async #store(page: Page, verdict: Storable): Promise<void> {
    const transaction = this.#transaction;
    const { engine, group, key, arrival } = transaction;
    const { stamp, index } = this.#found;
    const vary = varyWith(verdict.vary, index?.vary ?? group.vary);
    const slot = transaction.variantKey(vary);
    if (slot.length - key.length > MAX_VARIANT_LENGTH) return this.#refuse({ refused: 'variant-too-long' });
    transaction.countRender(stamp === undefined ? { refused: 'store-unavailable' } : undefined);
    // This render was slow, and one that began later has been stored meanwhile.
    if ((group.results.get(slot)?.renderedFor ?? 0) > arrival) return;

    const arrivalBeforeWrite = group.lastArrival;
    let isStored = false;
    try {
      if (stamp === undefined) return;
      const ttl = Math.max(1, Math.ceil(engine.secondsLeftFor(page)));
      isStored = await engine.variants.put(page, { key, slot, vary }, this.#found, {
        marks: marksFor(transaction, verdict.tags),
        stamp,
        ttl,
      });
      // Writing a key releases its claim.
      if (this.#claimed === slot || this.#claimed === key) this.#claimed = undefined;
    } finally {
      group.vary = vary;
      engine.hitForPass.delete(key);
      const lastArrival = isStored ? arrivalBeforeWrite : this.#arrivalBeforeRender;
      group.results.set(slot, { page, renderedFor: arrival, lastArrival });
    }
  }

  async #refuse(refusal: Refusal): Promise<void> {
    const { engine, context, exchange } = this.#transaction;
    const { page, slot } = this.#found;
    this.#transaction.countRender(refusal);
    const saysNothingOfPage = refusal.refused === 'error' || refusal.refused === 'partial';
    if (saysNothingOfPage && page) return;
    const wantsCaching = exchange !== undefined && asksForLifetime(exchange.options);
    const isOfThisUrlAlone = refusal.refused === 'repeats-query' || refusal.refused === 'redirect-loop';
    engine.hitForPass.add(
      this.#transaction,
      this.#found,
      (saysNothingOfPage && wantsCaching) || isOfThisUrlAlone,
    );
    engine.log.refused(context, refusal);
    if (isAboutVisitor(refusal)) engine.log.cannotTell(context, exchange?.reads.unknown);
    else if (page) await engine.store.delete(slot);
  }
}
