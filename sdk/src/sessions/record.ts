import { stringify, unflatten } from 'devalue';

/** A session as Astro stores it. `expires` is in epoch milliseconds. */
export type SessionRecord = Map<string, { data: unknown; expires?: number }>;

// Astro adds its own spelling for URLs to devalue, and records must stay readable by it.
export function serialize(value: unknown): string {
  return stringify(value, { URL: (candidate) => candidate instanceof URL && candidate.href });
}

/** Takes devalue's text, or the parsed JSON that some drivers hand back for it. */
export function deserialize(stored: unknown): unknown {
  return unflatten(typeof stored === 'string' ? JSON.parse(stored) : stored, {
    URL: (href) => new URL(href),
  });
}

export function parseRecord(stored: unknown): SessionRecord | undefined {
  try {
    const record = deserialize(stored);
    return record instanceof Map ? record : undefined;
  } catch {
    return undefined;
  }
}

/** When a record's last value expires, in epoch milliseconds. Nothing if one never does, or it is no record. */
export function expiryOf(text: string): number | undefined {
  let latest: number | undefined;
  for (const value of parseRecord(text)?.values() ?? []) {
    const expires = value?.expires;
    if (expires === undefined || !Number.isFinite(expires)) return undefined;
    latest = Math.max(latest ?? -Infinity, expires);
  }
  return latest;
}

export function isSessionId(text: string): boolean {
  return /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i.test(text);
}
