import { internalsOf, withInternals } from '../contract/internals.ts';
import { type OptionRules, type OptionsOf, option, type Rules } from '../contract/options.ts';
import type { PageSummary } from '../contract/status.ts';
import type { RuntimeOptions } from '../engine/options.ts';
import { defineRuntimeProvider, type RuntimeFactory } from '../engine/provider.ts';
import type { CacheStore, WriteTerms } from '../engine/store.ts';
import { summaryOf } from '../engine/summary.ts';
import { MAX_STORED_SECONDS } from '../policy/limits.ts';
import { type Bytes, digest } from '../util/bytes.ts';
import { withBudget } from './budget.ts';
import { decodeEntry, decodeLabel, encodeEntry, encodeLabel } from './codec.ts';

/** The options that every provider with a store outside the process takes. */
export interface SharedOptions extends RuntimeOptions {
  /** Keeps this site apart from others on the same backend. Default: `routecache`. */
  prefix?: string;
  /** Pages are served only by the build that rendered them. A `myCache()` helper makes one up for each build. */
  build?: string;
  /** How many bytes of pages the backend may hold, so that sessions keep their room. Default: 128 MB in Redis, else 512 MB. */
  maxBytes?: number;
}

/** A store of opaque bytes. Its keys and marks are 32 hex digits, and no `ttl` is above 30 days. */
export type ByteStore = Omit<CacheStore<Bytes>, 'peek' | 'write' | 'list'> & {
  /** A store that has `labels` keeps a page's `label`, a short text, beside its value. */
  write(key: string, value: Bytes, terms: WriteTerms & { label?: string }): Promise<boolean>;
  /** For the status route: the labels of the values that have been neither purged nor deleted. */
  labels?(): AsyncIterable<string>;
  /** The store obeys `maxBytes` itself, for all instances together. Otherwise each instance counts its own writes. */
  keepsBudget?: boolean;
};

/** Sessions live under `<prefix>:`, so listing or clearing them never meets the cache. */
export const namespaceOf = (prefix: string | undefined): string => `${prefix || 'routecache'}.cache`;

export interface SharedDefinition<
  Options extends SharedOptions,
  Given = OptionRules<Omit<Options, keyof SharedOptions>>,
> {
  name: string;
  /** Rules for the options that this provider adds to the common ones. They give the options their types. */
  options: Given;
  /** Must do no I/O and read no credential. Every key that it gives its backend starts with `namespace`. */
  store(options: Options, namespace: string): ByteStore;
}

const DEFAULT_MAX_BYTES = 512 * 1024 * 1024;

function storeOfEntries(
  store: ByteStore,
  { build = '', maxBytes = DEFAULT_MAX_BYTES }: SharedOptions,
): CacheStore {
  const bytes: ByteStore = store.keepsBudget ? store : withBudget(store, maxBytes);
  // Marks leave the build out, so that a purge reaches the pages of every build that is running.
  const hashOf = (key: string): Promise<string> => digest(JSON.stringify([build, key]));
  // A URL's variants share its first four digits, by which a store may pick their shard.
  async function hashKey(key: string): Promise<string> {
    const [url = key] = key.split(' ', 1);
    return url === key ? hashOf(key) : (await hashOf(url)).slice(0, 4) + (await hashOf(key)).slice(4);
  }
  const hashMarks = (marks: string[]): Promise<string[]> => Promise.all(marks.map(digest));
  const release = store.release?.bind(store);
  const claim = store.claim?.bind(store);
  async function* list(): AsyncGenerator<PageSummary> {
    for await (const label of store.labels?.() ?? []) {
      const summary = decodeLabel(build, label);
      if (summary) yield summary;
    }
  }
  return {
    list: store.labels && list,
    async read(key) {
      const { value, stamp } = await bytes.read(await hashKey(key));
      return { value: value && decodeEntry(value), stamp };
    },
    async write(key, entry, { marks, stamp, ttl }) {
      const [hash, hashes] = await Promise.all([hashKey(key), hashMarks(marks)]);
      const value = await encodeEntry({ ...entry, storedUnder: store.localTier && hashes });
      const label =
        store.labels && entry.kind === 'page' ? encodeLabel(build, summaryOf(key, entry, marks)) : undefined;
      return bytes.write(hash, value, {
        label,
        marks: hashes,
        stamp,
        ttl: Math.min(ttl, MAX_STORED_SECONDS),
      });
    },
    delete: async (key) => bytes.delete(await hashKey(key)),
    purge: async (marks) => bytes.purge(await hashMarks(marks)),
    claim: claim && (async (key, ttlMs) => claim(await hashKey(key), ttlMs)),
    release: release && (async (key) => release(await hashKey(key))),
    localTier: store.localTier,
    maxBodyBytes: store.maxBodyBytes,
  };
}

/** Makes the default export of a provider's entrypoint from a store that several instances share. */
export function defineSharedProvider<Given extends Rules>(
  definition: SharedDefinition<SharedOptions & OptionsOf<Given>, Given>,
): RuntimeFactory<SharedOptions & OptionsOf<Given>>;
/** The same, for options that have an interface of their own. */
export function defineSharedProvider<Options extends SharedOptions = SharedOptions>(
  definition: SharedDefinition<Options>,
): RuntimeFactory<Options>;
export function defineSharedProvider<Options extends SharedOptions = SharedOptions>(
  definition: SharedDefinition<Options>,
): RuntimeFactory<Options> {
  const rules = { maxBytes: option.count, ...definition.options, prefix: option.prefix, build: option.text };
  const factory = defineRuntimeProvider<Options>({
    name: definition.name,
    options: rules as OptionRules<Omit<Options, keyof RuntimeOptions>>,
    store: (options) => storeOfEntries(definition.store(options, namespaceOf(options.prefix)), options),
  });
  return (options) => {
    const provider = factory(options);
    return withInternals(provider, { ...internalsOf(provider), outlivesDeploy: true });
  };
}
