import type { RequestLike } from '../http/headers.ts';
import type { Policy } from '../policy/policy.ts';
import type { Refusal } from '../policy/refusal.ts';
import { exclusionFrom, isAnonymous } from '../policy/sharing.ts';
import type { Page } from './store/contract.ts';

/** Which page a request is for, and under which rules. */
export interface PageRequest {
  key: string;
  pathname: string;
  policy: Policy;
  request: RequestLike;
  /** Kept once it has been worked out. */
  isGuest?: boolean;
  storeFailed?(error: unknown): void;
}

/** Why this request may not be served the page, if so. */
export function refusalOfPage(
  { audience }: Page,
  { pathname, policy, request }: PageRequest,
): Refusal | undefined {
  const exclusion = exclusionFrom(policy, audience, request);
  return exclusion && !policy.isPublic(pathname) ? exclusion : undefined;
}

export function isGuest(asked: PageRequest): boolean {
  asked.isGuest ??= isAnonymous(asked.policy, asked.request);
  return asked.isGuest;
}
