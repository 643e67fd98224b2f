import { isCompressible } from '../policy/compression.ts';
import { addVary } from '../policy/headers.ts';
import type { OwnLifetime } from '../policy/lifetime.ts';
import { headersAmong, isForEveryone } from '../policy/privacy.ts';
import type { Refusal } from '../policy/refusal.ts';
import { refusalOfRepeats } from '../policy/repeated-query.ts';
import type { Storable } from '../policy/storage.ts';
import { etagFromBody } from '../policy/validators.ts';
import { type Bytes, concat } from '../util/bytes.ts';
import { gzip } from '../util/gzip.ts';
import type { Render } from './render.ts';
import { canBeSent, headersToStore } from './replay.ts';
import type { Page } from './store.ts';

/** Makes the page to store from a render whose body has ended. */
export async function pageFrom(
  render: Render,
  verdict: Storable<OwnLifetime>,
  chunks: Uint8Array[],
  compress: boolean,
): Promise<Page | Refusal> {
  const { head } = render;
  const body = chunks.length === 1 ? (chunks[0] as Bytes) : concat(chunks);
  const repeats = refusalOfRepeats(verdict.leftOut, head, body);
  if (repeats) return repeats;

  render.applyValidators(head.headers);
  addVary(head.headers, headersAmong(verdict.vary));
  const headers = headersToStore(head.headers);
  if (!canBeSent(headers)) return { refused: 'bad-header' };
  const { age = 0, ...lifetime }: OwnLifetime = verdict.lifetime;
  const page: Page = {
    kind: 'page',
    id: (Math.random() * 2 ** 31) | 0,
    status: head.status,
    headers,
    etag: await etagFromBody(head, verdict.vary, body),
    body,
    storedAt: Date.now() - age * 1000,
    ...lifetime,
    audience: verdict.audience,
    guestOnly: !isForEveryone(verdict.audience),
  };
  if (compress && isCompressible(headers, body.length)) page.gzip = await gzip(body);
  return page;
}
