import { ROUTE_RAN } from '../../exchange/exchange.ts';
import { freshFor } from '../../exchange/values.ts';
import { isCompressible } from '../../http/compression.ts';
import { markShared } from '../../policy/caches-in-front.ts';
import type { Storable } from '../../policy/judgement.ts';
import type { OwnLifetime } from '../../policy/lifetime.ts';
import { headersToStore, type ResponseHead } from '../../policy/responses.ts';
import { ANONYMOUS } from '../../policy/sharing.ts';
import { withoutTraceTags } from '../../policy/trace-tags.ts';
import { etagFromBody, setValidators } from '../../policy/validators.ts';
import type { Bytes } from '../../util/bytes.ts';
import { gzip } from '../../util/gzip.ts';
import { newCopyId, type Page } from '../store/contract.ts';
import type { Visit } from '../visit.ts';
import type { Render } from './render.ts';

/** Makes the page to store from a render whose body has ended. */
export async function pageFrom(
  render: Render,
  verdict: Storable<OwnLifetime>,
  rendered: Bytes,
  { engine: { settings, store }, policy, exchange }: Visit,
): Promise<Page> {
  const { head } = render;
  const body = withoutTraceTags(head, rendered);
  setValidators(head.headers, exchange.options);
  markShared(head.headers, verdict, { request: exchange.request, policy, isStored: true });
  const headers = headersToStore(head.headers);
  const { age = 0, ...lifetime }: OwnLifetime = verdict.lifetime;
  const storedAt = Date.now() - age * 1000;
  const page: Page = {
    kind: 'page',
    id: newCopyId(),
    status: head.status,
    headers,
    etag: etagFromBody(head, verdict.vary, body, { mayDefer: store.peek !== undefined }),
    body,
    storedAt,
    ...lifetime,
    maxAge: freshFor(lifetime.maxAge, exchange.values, storedAt),
    audience: verdict.audience,
  };
  if (verdict.vary.length > 0) page.vary = verdict.vary;
  if (exchange.trail.length !== 1 || exchange.trail[0] !== ROUTE_RAN) page.trail = exchange.trail;
  if (settings.cdn) page.forCdn = { tags: verdict.tags, neededTags: verdict.neededTags };
  if (settings.compress && isCompressible(headers, body.length)) page.gzip = await gzip(body);
  return page;
}

/** What those who waited for a failed render are told of it. There is no `head` if the render threw. */
export function failurePage(head: ResponseHead | undefined): Page {
  const retryAfter = head?.headers.get('retry-after');
  const headers: Page['headers'] = retryAfter ? { 'retry-after': retryAfter } : {};
  const response = { status: head?.status ?? 500, headers, body: new Uint8Array() };
  return { kind: 'page', id: 0, ...response, storedAt: 0, maxAge: 0, swr: 0, audience: ANONYMOUS };
}
