// The one way in which the cache renders by itself. It sends a clean request through the whole site, as a visitor's
// would go, and knows that request by a header when it comes back to the provider.

import type { HostOffer } from '../contract/internals.ts';
import type { RequestContext, Segments } from '../contract/types.ts';
import type { RequestLike } from '../http/headers.ts';
import { cleanRequest, hasSecrets } from '../policy/clean.ts';
import { OWN_REQUEST_HEADER } from '../policy/known-inputs.ts';
import type { Policy } from '../policy/policy.ts';
import { outsideRequest } from '../util/async-context.ts';
import { processWide } from '../util/process-wide.ts';

export interface OwnRequest {
  /** The visitor's. The code before the cache has had its say, and does not run again. */
  segments?: Readonly<Segments>;
  /** It stands for a visitor's request, so that code does run. */
  isAsVisitor?: boolean;
  /** Takes the provider's place. */
  onRequest(context: RequestContext, next: () => Promise<Response>): Promise<Response>;
}

/** By the secret in their header. */
const underWay = processWide('own-requests', () => new Map<string, OwnRequest>());

export const ownRequestOf = ({ headers }: Pick<RequestLike, 'headers'>): OwnRequest | undefined =>
  underWay.size === 0 ? undefined : underWay.get(headers.get(OWN_REQUEST_HEADER) ?? '');

/** A request of the cache's own that has lost its way must not cause another. */
export const canDispatch = ({ dispatch }: HostOffer, { headers }: RequestLike): boolean =>
  dispatch !== undefined && headers.get(OWN_REQUEST_HEADER) === null;

/**
 * Sends the clean request for a visitor's page, in the variant that `vary` picks. It resolves with the site's answer,
 * if it gave one, and never rejects. `onRequest` is not called if the site answers before its cache does.
 */
export async function dispatchClean(
  { dispatch, segments }: HostOffer,
  { policy, request: visitor, vary }: { policy: Policy; request: RequestLike; vary: string[] },
  onRequest: OwnRequest['onRequest'],
): Promise<Response | undefined> {
  const terms = { keepsAddress: policy.ignoresAddress, visitorHasSecrets: hasSecrets(policy, visitor) };
  const make = (): Request => cleanRequest(policy, visitor, vary);
  return dispatchOwn(make, { segments, onRequest }, (request) => dispatch?.(request, terms));
}

/** The same for any request that `make` gives. */
export async function dispatchOwn(
  make: () => Request,
  own: OwnRequest,
  send: (request: Request) => Promise<Response> | undefined,
): Promise<Response | undefined> {
  const secret = crypto.randomUUID();
  underWay.set(secret, own);
  try {
    const request = make();
    request.headers.set(OWN_REQUEST_HEADER, secret);
    // A site may keep its visitor in an async context.
    return await outsideRequest(() => send(request));
  } catch {
    // If the render threw, `onRequest` has seen that.
    return undefined;
  } finally {
    underWay.delete(secret);
  }
}
