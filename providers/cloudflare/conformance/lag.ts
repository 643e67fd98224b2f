// What miniflare's KV leaves out. It runs in workerd, inside the KV service.

/** Cloudflare's is 60 s or more. This one is as short as the throttle's window, so that the cases end. */
export const READ_CACHE_MS = 1000;
const WRITE_WINDOW_MS = 1000;

/** Each location keeps what it has read, a miss too, and no write reaches that copy: not even its own. */
export class ReadCache<Value> {
  readonly #copies = new Map<string, { value: Value; readAt: number }>();

  /** `load` is asked for the keys that the location has no copy of, and answers in their order. */
  async read(location: string, keys: string[], load: (keys: string[]) => Promise<Value[]>): Promise<Value[]> {
    const readAt = Date.now();
    for (const [id, copy] of this.#copies) {
      if (readAt - copy.readAt >= READ_CACHE_MS) this.#copies.delete(id);
    }
    const copies = new Map(keys.map((key) => [key, this.#copies.get(`${location} ${key}`)]));
    const missing = keys.filter((key) => !copies.get(key));
    const loaded = missing.length > 0 ? await load(missing) : [];
    for (const [index, key] of missing.entries()) {
      const copy = { value: loaded[index] as Value, readAt };
      copies.set(key, copy);
      this.#copies.set(`${location} ${key}`, copy);
    }
    return keys.map((key) => copies.get(key)?.value as Value);
  }
}

/** One put or delete a second for each key, whichever location it comes from. */
export class WriteThrottle {
  readonly #writtenAt = new Map<string, number>();

  admits(key: string): boolean {
    const now = Date.now();
    if (now - (this.#writtenAt.get(key) ?? -Infinity) < WRITE_WINDOW_MS) return false;
    this.#writtenAt.set(key, now);
    return true;
  }
}
