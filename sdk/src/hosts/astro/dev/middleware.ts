// Under `astro dev` nothing is cached, but each render is judged as a build would judge it.

import createProvider from 'virtual:astro:cache-provider';
import settings from 'virtual:routecache/dev';
import type { APIContext, MiddlewareHandler } from 'astro';
import { type Internals, internalsOf } from '../../../contract/internals.ts';
import { type Recorded, record } from '../../../engine/http/recording.ts';
import { directivesIn, StoreJudgement } from '../../../engine/http/render.ts';
import { observeContext } from '../../../exchange/astro-internals.ts';
import { type Exchange, exchangeOf } from '../../../exchange/exchange.ts';
import { exchangeFor } from '../../../exchange/observe.ts';
import { copyResponse, headOf } from '../../../exchange/response.ts';
import { inScope } from '../../../exchange/scope.ts';
import { Judgement } from '../../../policy/judgement.ts';
import type { Policy } from '../../../policy/policy.ts';
import { isRefusal, type Refusal } from '../../../policy/refusal.ts';
import { isEventStream, type ResponseHead } from '../../../policy/responses.ts';
import { EVERYONE } from '../../../policy/sharing.ts';
import { type Bytes, utf8 } from '../../../util/bytes.ts';
import { RouteCache } from '../../fetch/cache.ts';
import { createRuleMatcher } from '../../fetch/route-rules.ts';
import { traceCookiesSet, traceSources } from './sources.ts';
import { VERDICT_ELEMENT } from './toolbar.ts';
import { aboutValue, type DevVerdict, whenRefused, whenServedAsGuest, whenStored } from './verdict.ts';

const options = { ...settings.options, dev: false };
const provider = createProvider(options);
const { policy, refusalOf } = internalsOf(provider) as Internals & { policy: Policy };
const hasStore = 'onRequest' in provider;
const ruleFor = createRuleMatcher(settings.routeRules);

/** In dev Astro's `cache` forgets what it is told. */
function makeCacheRemember({ cache, url }: APIContext): void {
  const remembering = new RouteCache(provider);
  remembering.set(ruleFor(url.pathname.slice(settings.base.length) || '/') ?? {});
  Object.defineProperties(cache, {
    set: { value: remembering.set.bind(remembering), writable: true },
    options: { get: () => remembering.options },
    tags: { get: () => remembering.tags },
  });
}

function judge(
  request: Request,
  exchange: Exchange,
  head: ResponseHead,
  body: Recorded,
  sources: Map<string, string>,
): DevVerdict {
  const judgement = hasStore
    ? new StoreJudgement(head, exchange, policy)
    : new Judgement(head, exchange, directivesIn(head.headers, {}), policy);
  const judged = judgement.verdict();
  // A build would render such a page again, for nobody.
  const verdict = (isRefusal(judged) && judged.ifClean) || judged;
  const isPublic = policy.isPublic(new URL(exchange.request.url).pathname);
  if (isRefusal(verdict)) {
    const isOutsideAudience = ['session', 'cookie', 'credential'].includes(verdict.refused);
    return isPublic && isOutsideAudience ? whenServedAsGuest() : whenRefused(verdict, sources);
  }
  if (typeof body === 'string') return whenRefused({ refused: body }, sources);
  const onCdn = refusalOf?.(request, head as never) as Refusal | undefined;
  if (onCdn) return whenRefused(onCdn, sources);
  const audience = isPublic ? EVERYONE : verdict.audience;
  return whenStored({ ...verdict, audience }, sources, exchange.reads.unknown);
}

function print({ pathname }: URL, { sentences }: DevVerdict): void {
  console.info(`[routecache] ${pathname} ${sentences.join(' ')}`.replace(/\p{C}/gu, '?'));
}

/** The verdict is known only at the page's end, so the toolbar finds it there. */
function forToolbar(verdict: DevVerdict, body: Recorded): Bytes | undefined {
  if (typeof body === 'string' || !new TextDecoder().decode(body).includes('dev-toolbar/entrypoint'))
    return undefined;
  return utf8(
    `<script type="application/json" id="${VERDICT_ELEMENT}">${JSON.stringify(verdict).replaceAll('<', '\\u003c')}</script>`,
  );
}

export const onRequest: MiddlewareHandler = async (context, next) => {
  const { request, cache, url } = context;
  if (context.isPrerendered || request.method !== 'GET' || !cache) return next();
  // A rewrite runs the middleware again, with the same `cache`.
  const begun = exchangeOf(cache);
  const exchange = begun ?? exchangeFor(request);
  if (!begun) makeCacheRemember(context);
  const sources = begun ? undefined : traceSources(exchange, settings.root, policy.sessionCookie);
  observeContext(exchange, context, options.integration?.locales);
  if (!sources) return next();
  // Without a fetch handler, only another integration's middleware can have filled them, and a build runs that later.
  if (hasStore && settings.hasFetchHandler) exchange.request.locals = exchange.locals;
  traceCookiesSet(context.cookies, settings.root, sources);
  exchange.beginRender();
  let response: Response;
  try {
    response = await inScope(exchange, () => next());
  } catch (error) {
    if (!exchange.isOwnRoute) print(url, whenRefused({ refused: 'error' }, sources));
    throw error;
  } finally {
    exchange.endRender();
  }
  if (exchange.isOwnRoute || response.status < 200) return response;

  const head = headOf(response);
  let note: Bytes | undefined;
  function conclude(body: Recorded): undefined {
    const verdict = judge(request, exchange, head, body, sources as Map<string, string>);
    for (const { outcome } of exchange.values) if (outcome) verdict.sentences.push(aboutValue(outcome));
    print(url, verdict);
    if (!head.headers.has('content-length')) note = forToolbar(verdict, body);
  }
  // An event stream is refused by its head, and never ends.
  if (!response.body || isEventStream(head.headers)) {
    conclude(new Uint8Array());
    return response;
  }
  const terms = { maxBytes: policy.maxBodyBytes, keepsOriginal: settings.hasFetchHandler };
  const body = await record(response, { ...terms, isWanted: () => true, onEnd: conclude });
  return copyResponse(
    response,
    body.pipeThrough(new TransformStream({ flush: (client) => note && client.enqueue(note) })),
  );
};
