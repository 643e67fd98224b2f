import type { HostOffer } from '../contract/internals.ts';
import type { CacheOptions } from '../contract/types.ts';
import { Exchange, exchangeOf } from '../exchange/exchange.ts';
import { canDispatch, dispatchClean, ownRequestOf } from '../exchange/own-request.ts';
import { copyResponse, discard, withMutableHeaders } from '../exchange/response.ts';
import type { RequestLike } from '../http/headers.ts';
import { cacheStatusOf } from '../outcome/cache-status.ts';
import { Monitor } from '../outcome/monitor.ts';
import type { Rendered } from '../outcome/outcome.ts';
import { hasOwnControl, markPrivate } from '../policy/caches-in-front.ts';
import { hasSecrets } from '../policy/clean.ts';
import { PageKeys } from '../policy/keys.ts';
import { Policy } from '../policy/policy.ts';
import { isRefusal, type Refusal } from '../policy/refusal.ts';
import { isAboutOneDelivery, type ResponseHead } from '../policy/responses.ts';
import { ANONYMOUS, exclusionFrom } from '../policy/sharing.ts';
import { withoutTraceTags } from '../policy/trace-tags.ts';
import { etagFromBody, hasValidator, setValidators } from '../policy/validators.ts';
import { variantOf } from '../policy/variants.ts';
import { BackOff } from '../util/back-off.ts';
import type { Bytes } from '../util/bytes.ts';
import { within } from '../util/time.ts';
import { type Cdn, CdnJudgement, type CdnVerdict, type Draft, draftOf } from './draft.ts';
import { instruct } from './headers.ts';
import type { CdnOptions, CdnPlatform } from './platform.ts';
import type { CdnPurges } from './purges.ts';

const UNCLEAN: Refusal = { refused: 'unclean' };
const FIRST_PAUSE_MS = 5000;
/** A visitor whose own page is ready waits no longer than this for the clean one. */
const LONGEST_CLEAN_RENDER_MS = 20_000;

const outcomeOf = (verdict: CdnVerdict): Rendered =>
  isRefusal(verdict)
    ? { kind: 'render', forward: 'bypass', refusal: verdict }
    : { kind: 'render', forward: 'uri-miss' };

function withBody(response: Response, body: Bytes): Response {
  const copy = copyResponse(response, body);
  copy.headers.delete('content-length');
  discard(response);
  return copy;
}

/** Gives responses the headers that tell a CDN whether to store them, and for whom. */
export class Finisher {
  readonly monitor: Monitor;
  readonly policy: Policy;
  readonly #cdn: Cdn;
  /** By URL: the pages whose second, clean render could not be stored. */
  readonly #cleanRenders = new BackOff<Refusal>(FIRST_PAUSE_MS);

  constructor(name: string, platform: CdnPlatform, settings: CdnOptions, purges: CdnPurges) {
    this.monitor = new Monitor(name, settings);
    const include = platform.keyedParameters;
    const query = include ? { include } : { exclude: [] };
    const keys = new PageKeys(name, { query, wholeQueryPaths: settings.wholeQueryPaths });
    this.policy = new Policy(settings, keys);
    this.#cdn = { platform, settings, policy: this.policy, purges };
  }

  /** The last word on a response. `request` must have a record. */
  async finish(request: Request, rendered: Response, offer: HostOffer = {}): Promise<Response> {
    if (rendered.status < 200) return rendered;
    const { url: href, method } = (exchangeOf(request) as Exchange).request;
    const url = new URL(href);
    const own = ownRequestOf(request);
    if (own) return own.onRequest({ request, url }, async () => rendered);

    const cdn = { ...this.#cdn, policy: this.policy.withSessionCookie(offer.sessionCookie) };
    const draft = await draftOf(cdn, request, rendered);
    const isUnclean = !isRefusal(draft.verdict) && !draft.verdict.isClean;
    const clean = isUnclean ? await this.#renderClean(cdn, draft, offer) : undefined;
    if (isUnclean) draft.verdict = UNCLEAN;
    // Also where a clean page takes its place, since a site's fetch handler may send this one all the same.
    const response = this.#spell(draft, method === 'GET' || method === 'HEAD');

    const facts = { asksToBeCached: draft.judgement.asksToBeCached, ...draft.judgement.render.facts };
    this.monitor.report({ ...facts, ...outcomeOf((clean ?? draft).verdict) }, { url, logger: offer.logger });
    return clean ? this.#spell(clean, true) : response;
  }

  /** The page rendered for nobody, if that may be stored and is the page that the visitor asked for. */
  async #renderClean(cdn: Cdn, { judgement, verdict }: Draft, offer: HostOffer): Promise<Draft | undefined> {
    const [{ request }, { policy }] = [judgement.render, cdn];
    const url = policy.keys.withoutLeftOut(request.url);
    if (isRefusal(verdict) || !canDispatch(offer, request) || this.#cleanRenders.pausedBy(url))
      return undefined;

    // After an i18n fallback, or for an error page, the request comes a second time. The last one counts.
    let last: Draft | undefined;
    const answer = dispatchClean(offer, { request, vary: verdict.vary, policy }, async (own, next) => {
      (exchangeOf(own.request) as Exchange).isForNobody = true;
      last = await draftOf(cdn, own.request, await next());
      const { response, body } = last;
      last.response = copyResponse(response, response.body && body);
      return response;
    });
    const unread = await within(LONGEST_CLEAN_RENDER_MS, answer);
    if (unread) discard(unread);

    const clean = unread && last;
    const terms = clean && !isRefusal(clean.verdict) && clean.verdict.isClean ? clean.verdict : undefined;
    this.#cleanRenders.note(url, terms ? undefined : UNCLEAN);
    if (!clean || !terms || exclusionFrom(policy, terms.audience, request)) return undefined;
    // The CDN files the page under the visitor's request, so that must agree in whatever this render has read.
    const variantFor = (each: RequestLike): string => variantOf(policy, terms.vary, each);
    return variantFor(request) === variantFor(clean.judgement.render.request) ? clean : undefined;
  }

  #spell({ response: rendered, judgement, verdict, body }: Draft, isShareable: boolean): Response {
    const shared = isRefusal(verdict) ? body : withoutTraceTags(rendered, body);
    const response = shared === body ? withMutableHeaders(rendered) : withBody(rendered, shared);
    const { headers } = response;
    judgement.applyValidators(headers, () => verdict, true);
    if (!isRefusal(verdict)) {
      // With a date alone, the CDN would tell browsers to keep a page that a purge or a deploy has changed.
      const etag = etagFromBody(response, verdict.vary, shared);
      if (etag) headers.set('etag', etag);
      for (const name of [...headers.keys()].filter(isAboutOneDelivery)) headers.delete(name);
    }
    // Browsers must ask again, or they would miss purges. Astro's `no-cache` would also stop some CDNs.
    const mayGuess = !isRefusal(verdict) || hasValidator(headers);
    if (mayGuess && !hasOwnControl(headers)) headers.set('cache-control', 'max-age=0');
    if (isShareable && isRefusal(verdict) && judgement.isForOneVisitor()) markPrivate(headers);
    this.#conclude(headers, judgement, verdict);
    return response;
  }

  /** For `astro dev`: why this CDN would not be let store a finished render, if so. It changes and counts nothing. */
  refusalOf(request: Request, head: ResponseHead): Refusal | undefined {
    const verdict = new CdnJudgement(this.#cdn, head, exchangeOf(request) as Exchange).cdnVerdict();
    return isRefusal(verdict) ? verdict : undefined;
  }

  /** The provider's `setHeaders`. Where nothing will call `finish`, there is only the request to go by. */
  setHeaders(options: CacheOptions, request: Request): Headers {
    const headers = new Headers();
    const exchange = exchangeOf(request);
    if (exchange?.willBeJudged) {
      exchange.declared = options;
      return headers;
    }
    const unseen = Object.assign(new Exchange(request), { declared: options });
    const judgement = new CdnJudgement(this.#cdn, { status: 200, headers, hasBody: true }, unseen);
    // The render may have read anything, and nothing can render the page again.
    const secret =
      exclusionFrom(this.policy, ANONYMOUS, request) ?? (hasSecrets(this.policy, request) && UNCLEAN);
    const verdict: CdnVerdict = this.#cdn.settings.integration
      ? { refused: 'unseen' }
      : secret || judgement.cdnVerdict();
    setValidators(headers, options);
    this.#conclude(headers, judgement, verdict);
    this.monitor.report({ ...outcomeOf(verdict), asksToBeCached: true }, { url: new URL(request.url) });
    // Astro would put it in place of the route's own, whose variants would then be mixed up.
    headers.delete('vary');
    return headers;
  }

  #conclude(headers: Headers, judgement: CdnJudgement, verdict: CdnVerdict): void {
    judgement.cacheKey().applyTo(headers);
    instruct(this.#cdn.platform, headers, isRefusal(verdict) ? undefined : verdict);
    if (isRefusal(verdict)) headers.append('cache-status', cacheStatusOf(outcomeOf(verdict)));
  }
}
