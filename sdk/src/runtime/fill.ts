import { watchOf } from '../contract/watch.ts';
import { isCompressible } from '../policy/compression.ts';
import { varyNames } from '../policy/headers.ts';
import { variantKey } from '../policy/keys.ts';
import { MAX_BODY_BYTES } from '../policy/limits.ts';
import { canonicalPath, marksOf } from '../policy/purge.ts';
import { copyResponse, mayHaveComponents } from '../policy/responses.ts';
import { warningFor } from '../policy/warnings.ts';
import { type Bytes, concat } from '../support/bytes.ts';
import { gzip } from '../support/gzip.ts';
import { type Recorded, record } from './recording.ts';
import type { Refusal, Render, Storable } from './render.ts';
import { canBeSent, headersToStore, labelForwarded } from './replay.ts';
import type { Found } from './shelf.ts';
import type { Page } from './store.ts';
import type { Visit } from './visit.ts';

/** How long a cacheable page may go on rendering with no client to read it. */
export const LINGER_MS = 30_000;

function marksFor({ url }: Visit, tags: string[] = []): string[] {
  return marksOf({ tags, paths: [canonicalPath(url.pathname)] });
}

/** A page often renders in one piece, in a buffer of its own. An endpoint may hand out one that it goes on using. */
function bodyOf(chunks: Uint8Array[], response: Response): Bytes {
  const [first] = chunks;
  const isWhole = chunks.length === 1 && first?.byteLength === first?.buffer.byteLength;
  return isWhole && mayHaveComponents(response) ? (first as Bytes) : concat(chunks);
}

/** One attempt to render a page into the store, which the rest of the crowd may wait for. */
export class Fill {
  /** Resolves when the page is stored or given up. It never rejects. */
  readonly done: Promise<void>;
  readonly #visit: Visit;
  readonly #found: Found;
  readonly #finish: () => void;

  /** `found` is the lookup that came before; its stamp dates the render. */
  constructor(visit: Visit, found: Found, slot: string) {
    const { promise, resolve } = Promise.withResolvers<void>();
    const land = visit.crowd.takeOff(slot, () => marksFor(visit, watchOf(visit.request)?.options().tags));
    this.done = promise;
    this.#visit = visit;
    this.#found = found;
    this.#finish = () => {
      land();
      resolve();
    };
    visit.inBackground(promise);
  }

  /** Gives up without a render, as when another instance has the claim. */
  cancel(): void {
    this.#finish();
  }

  /** Resolves with the route's response as soon as it has one. The body is stored as it streams. */
  async run(render?: Render): Promise<Response> {
    try {
      return this.#follow(render ?? (await this.#visit.render()));
    } catch (error) {
      this.#finish();
      throw error;
    }
  }

  #follow(render: Render): Response {
    const { engine, hasSession, waitUntil } = this.#visit;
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
      refusal === 'no-lifetime' && render.isWatched && mayHaveComponents(response) && response.body !== null;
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
      this.#visit.warnOfStore(error);
    } finally {
      this.#finish();
    }
  }

  async #conclude(render: Render, recorded: Recorded): Promise<void> {
    const verdict = render.judge(this.#visit.hasSession);
    if (recorded === 'broken') {
      // It may be an endless stream, which the next visitors should not wait for.
      if (verdict === 'no-lifetime') this.#visit.engine.uncacheable.add(this.#visit.audienceKey, this.#found);
      return;
    }
    if (typeof verdict === 'string') return this.#refuse(verdict);
    if (recorded === 'too-large') return this.#refuse(recorded);

    const { status, headers } = render.response;
    render.applyValidators(headers);
    const { maxAge, swr, guestOnly } = verdict;
    const page: Page = {
      kind: 'page',
      id: (Math.random() * 2 ** 31) | 0,
      status,
      headers: headersToStore(headers),
      body: bodyOf(recorded, render.response),
      storedAt: Date.now(),
      maxAge,
      swr,
      guestOnly,
    };
    if (!canBeSent(page.headers)) return this.#refuse('bad-header');
    if (this.#visit.engine.settings.compress && isCompressible(page.headers, page.body.length)) {
      page.gzip = await gzip(page.body);
    }
    return this.#store(page, verdict, varyNames(headers));
  }

  async #store(page: Page, { tags }: Storable, vary: string[]): Promise<void> {
    const { engine, crowd, key, request, ticket, audienceKey } = this.#visit;
    const slot = variantKey(key, vary, request.headers);
    // This render was slow, and one that began later has been stored meanwhile.
    if ((crowd.deliveries.get(slot)?.renderedFor ?? 0) > ticket) return;

    const { lastTicket } = crowd;
    const shelved = await engine.shelf.put(page, { key, slot, vary }, this.#found, {
      marks: marksFor(this.#visit, tags),
      stamp: this.#found.stamp,
      ttl: page.maxAge + page.swr + engine.settings.staleIfError,
    });
    crowd.vary = vary;
    engine.uncacheable.delete(audienceKey);
    if (shelved === 'stored') crowd.deliveries.set(slot, { page, renderedFor: ticket, lastTicket });
    if (shelved === 'too-many-variants') this.#warn(shelved);
  }

  async #refuse(refusal: Refusal): Promise<void> {
    // These say nothing about the page, so the stored one stays.
    if (refusal === 'error' || refusal === 'partial') return;
    const { engine, audienceKey } = this.#visit;
    engine.uncacheable.add(audienceKey, this.#found);
    this.#warn(refusal);
    if (this.#found.page) await engine.store.delete(this.#found.slot);
  }

  #warn(refusal: string): void {
    const warning = warningFor(refusal);
    if (warning) this.#visit.warn(refusal, warning);
  }
}
