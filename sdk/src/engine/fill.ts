import { exchangeOf } from '../exchange/exchange.ts';
import { warningFor } from '../policy/cache-status.ts';
import { isCompressible } from '../policy/compression.ts';
import { varyNames } from '../policy/headers.ts';
import { variantKey } from '../policy/keys.ts';
import { MAX_BODY_BYTES } from '../policy/limits.ts';
import { canonicalPath, marksOf } from '../policy/purge.ts';
import { copyResponse, mayHaveComponents, type Refusal } from '../policy/responses.ts';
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

function marksFor({ url }: Transaction, tags: string[] = []): string[] {
  return marksOf({ tags, paths: [canonicalPath(url.pathname)] });
}

/** A page often renders in one piece, in a buffer of its own. An endpoint may hand out one that it goes on using. */
function bodyOf(chunks: Uint8Array[], response: Response): Bytes {
  const [first] = chunks;
  const isWhole = chunks.length === 1 && first?.byteLength === first?.buffer.byteLength;
  return isWhole && mayHaveComponents(response) ? (first as Bytes) : concat(chunks);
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
      marksFor(transaction, exchangeOf(transaction.request)?.options.tags),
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
  async run(render?: Render): Promise<Response> {
    try {
      return this.#follow(render ?? (await this.#transaction.render()));
    } catch (error) {
      this.#finish();
      throw error;
    }
  }

  #follow(render: Render): Response {
    const { engine, hasSession, waitUntil } = this.#transaction;
    const { response } = render;
    const maxBytes = Math.min(engine.store.maxBodyBytes ?? Infinity, MAX_BODY_BYTES);
    const forward = this.#found.page ? 'stale' : this.#found.index ? 'vary-miss' : 'uri-miss';

    let verdict = render.judge(hasSession);
    if (Number(response.headers.get('content-length')) > maxBytes && typeof verdict !== 'string') {
      verdict = 'too-large';
    }
    const refusal = typeof verdict === 'string' ? verdict : undefined;
    // A layout or a component may still give the page a lifetime while it streams.
    const undecided =
      refusal === 'no-lifetime' &&
      render.exchange.cache &&
      mayHaveComponents(response) &&
      response.body !== null;
    if (refusal && !undecided) {
      void this.#settle(() => this.#refuse(refusal));
      return labelForwarded(response, forward, refusal);
    }

    // Whoever gets the response may add headers meant for this visitor alone, so they get a copy.
    const onEnd = (recorded: Recorded): Promise<void> => this.#settle(() => this.#conclude(render, recorded));
    if (response.body === null) {
      void onEnd([]);
      return labelForwarded(copyResponse(response), forward);
    }
    const body = record(response.body, {
      maxBytes,
      lingerMs: () => (typeof render.judge(hasSession) === 'string' ? 0 : LINGER_MS),
      onEnd(recorded) {
        const stored = onEnd(recorded);
        // With no `waitUntil`, only an open response keeps a serverless instance running.
        return waitUntil ? undefined : stored;
      },
    });
    return labelForwarded(copyResponse(response, body), forward, refusal);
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
    const verdict = render.judge(this.#transaction.hasSession);
    if (recorded === 'broken') {
      // It may be an endless stream, which the next visitors should not wait for.
      if (verdict === 'no-lifetime')
        this.#transaction.engine.hitForPass.add(this.#transaction.audienceKey, this.#found);
      return;
    }
    if (typeof verdict === 'string') return this.#refuse(verdict);
    if (recorded === 'too-large') return this.#refuse(recorded);

    const { status, headers } = render.response;
    render.applyValidators(headers);
    const { lifetime, guestOnly } = verdict;
    const page: Page = {
      kind: 'page',
      id: (Math.random() * 2 ** 31) | 0,
      status,
      headers: headersToStore(headers),
      body: bodyOf(recorded, render.response),
      storedAt: Date.now(),
      ...lifetime,
      guestOnly,
    };
    if (!canBeSent(page.headers)) return this.#refuse('bad-header');
    if (this.#transaction.engine.settings.compress && isCompressible(page.headers, page.body.length)) {
      page.gzip = await gzip(page.body);
    }
    return this.#store(page, verdict, varyNames(headers));
  }

  async #store(page: Page, { tags }: Storable, vary: string[]): Promise<void> {
    const { engine, group, key, request, arrival, audienceKey } = this.#transaction;
    const slot = variantKey(key, vary, request.headers);
    // This render was slow, and one that began later has been stored meanwhile.
    if ((group.results.get(slot)?.renderedFor ?? 0) > arrival) return;

    const { lastArrival } = group;
    const outcome = await engine.variants.put(page, { key, slot, vary }, this.#found, {
      marks: marksFor(this.#transaction, tags),
      stamp: this.#found.stamp,
      ttl: page.maxAge + page.swr + engine.settings.staleIfError,
    });
    group.vary = vary;
    engine.hitForPass.delete(audienceKey);
    if (outcome === 'stored') group.results.set(slot, { page, renderedFor: arrival, lastArrival });
    if (outcome === 'too-many-variants') this.#warn(outcome);
  }

  async #refuse(refusal: Refusal): Promise<void> {
    // These say nothing about the page, so the stored one stays.
    if (refusal === 'error' || refusal === 'partial') return;
    const { engine, audienceKey } = this.#transaction;
    engine.hitForPass.add(audienceKey, this.#found);
    this.#warn(refusal);
    if (this.#found.page) await engine.store.delete(this.#found.slot);
  }

  #warn(refusal: string): void {
    const warning = warningFor(refusal);
    if (warning) this.#transaction.warn(refusal, warning);
  }
}
