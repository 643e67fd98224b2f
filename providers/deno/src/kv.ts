// The part of Deno KV that this package uses. `Deno.Kv` and the `Kv` of @deno/kv both fit it.

export type KvKey = readonly (string | number)[];

/** A key as it was when it was read. The versionstamp is null if it held nothing. */
export interface KvCheck {
  key: KvKey;
  versionstamp: string | null;
}

export interface KvEntry {
  key: readonly unknown[];
  value: unknown;
  versionstamp: string | null;
}

export interface KvAtomic {
  check(check: KvCheck): KvAtomic;
  /** Bytes are the only values that Node and Deno can both read from one file. */
  set(key: KvKey, value: Uint8Array, options?: { expireIn?: number }): KvAtomic;
  delete(key: KvKey): KvAtomic;
  commit(): Promise<{ ok: true; versionstamp: string } | { ok: false }>;
}

export interface Kv {
  get(key: KvKey): Promise<KvEntry>;
  getMany(keys: KvKey[]): Promise<KvEntry[]>;
  list(
    selector: { prefix: KvKey } | { start: KvKey; end: KvKey },
    options?: { limit?: number; batchSize?: number },
  ): AsyncIterable<KvEntry>;
  atomic(): KvAtomic;
}
