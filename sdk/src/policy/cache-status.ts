import { MAX_VARIANTS } from './limits.ts';

/** The name of this cache in `Cache-Status` (RFC 9211). */
export const CACHE_NAME = 'Routecache';

/** Says that the route rendered this response. `refusal` is why it will not be stored. */
export function noteForwarded(headers: Headers, forward: string, refusal?: string): void {
  headers.append('cache-status', `${CACHE_NAME}; fwd=${forward}${refusal ? `; detail=${refusal}` : ''}`);
}

const REASONS: Record<string, string> = {
  'bad-header': 'one of its headers holds a control character',
  'bad-lifetime': '`maxAge` and `swr` must be finite numbers of seconds, 0 or more',
  'too-large': 'its body is larger than the cache takes',
  'too-many-tags': 'it has more tags than the cache can purge it by',
  'too-many-variants': `it has more than ${MAX_VARIANTS} variants; check its Vary header`,
};

/** Completes a sentence about a page, for the refusals that a site's owner would not expect and can mend. */
export function warningFor(refusal: string): string | undefined {
  return REASONS[refusal] && `is not cached: ${REASONS[refusal]}.`;
}
