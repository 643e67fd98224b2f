/** The name of this cache in `Cache-Status` (RFC 9211). */
export const CACHE_NAME = 'Routecache';

/** Says that the route rendered this response. `refusal` is why it will not be stored. */
export function noteForwarded(headers: Headers, forward: string, refusal?: string): void {
  headers.append('cache-status', `${CACHE_NAME}; fwd=${forward}${refusal ? `; detail=${refusal}` : ''}`);
}
