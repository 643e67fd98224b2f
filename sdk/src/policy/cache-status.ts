import type { Refusal } from './refusal.ts';

/** The name of this cache in `Cache-Status` (RFC 9211). */
export const CACHE_NAME = 'Routecache';

/** A client chooses its cookies' names, so they are cut short and made safe for a header and a log. */
export const quoted = (name: string): string => `"${name.slice(0, 80).replace(/[^!#-[\]-~]/g, '?')}"`;

/** Says that the route rendered this response. `refusal` is why it will not be stored. */
export function noteForwarded(headers: Headers, forward: string, refusal?: Refusal): void {
  let status = `${CACHE_NAME}; fwd=${forward}`;
  if (refusal) status += `; detail=${refusal.refused}`;
  if (refusal?.input !== undefined) status += `; input=${quoted(refusal.input)}`;
  if (refusal?.option) status += `; option=${quoted(refusal.option)}`;
  headers.append('cache-status', status);
}
