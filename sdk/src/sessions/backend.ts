export interface StoredSession {
  text: string;
  /** What `set` was given. A backend that deletes on time need not keep it. */
  expiresAt?: number;
}

/** All that a session driver has to supply. A method that cannot do its job throws. */
export interface SessionBackend {
  get(key: string): Promise<StoredSession | undefined>;
  /** Replaces the record whole. `expiresAt` is in whole epoch milliseconds, and replaces the old one too. */
  set(key: string, text: string, expiresAt: number | undefined): Promise<void>;
  /**
   * As `set`, but only if the record is still there. With it, a slow request cannot bring back a session that another
   * instance has removed. Leave it out where a read may miss a record that exists.
   */
  replace?(key: string, text: string, expiresAt: number | undefined): Promise<void>;
  delete(key: string): Promise<void>;
  /** The keys that start with `prefix`, in any order. Each step has a deadline, so yield `undefined` for an empty page. */
  keys(prefix: string): AsyncIterable<string | undefined> | Iterable<string>;
}
