import { internalsOf, withInternals } from '../contract/internals.ts';
import { type OptionsOf, option, type Rules, type RulesBeyond } from '../contract/options.ts';
import type { PageSummary } from '../contract/status.ts';
import type { RuntimeOptions } from '../engine/options.ts';
import { defineRuntimeProvider, type RuntimeFactory } from '../engine/provider.ts';
import { type CacheStore, type StoreRead, summaryOf, type WriteTerms } from '../engine/store/contract.ts';
import { isValueKey, isVisitorsValueKey } from '../policy/keys.ts';
import { softened } from '../policy/lifetime.ts';
import { MAX_STORED_SECONDS } from '../policy/limits.ts';
import { type Bytes, checksum, digest, utf8 } from '../util/bytes.ts';
import { throughSeam } from '../util/seam.ts';
import { UNPROTECTED_KEYS_START, withBudget } from './budget.ts';
import { decodeEntry, decodeLabel, encodeEntry, encodeLabel } from './codec.ts';

/** The options that every provider with a store outside the process takes. */
export interface SharedOptions extends RuntimeOptions {
  /** Keeps this site apart from others on the same backend. Default: `routecache`. */
  prefix?: string;
  /** Pages are served only by the build that rendered them. A `myCache()` helper makes one up for each build, and otherwise each process does. */
  build?: string;
  /** How many bytes of pages the backend may hold, so that sessions keep their room. Default: 128 MB in Redis, else 512 MB. */
  maxBytes?: number;
}

export interface ByteTerms extends WriteTerms {
  /** For a store that has `labels`: a short text to keep beside a page's value. */
  label?: string;
  /** Some hex digits that are the same for all pages of one build, so that an old build's can be evicted first. */
  build?: string;
}

/** A store of opaque bytes. Its keys and marks are 32 hex digits, and no `ttl` is above 30 days. */
export type ByteStore = Omit<CacheStore<Bytes>, 'peek' | 'read' | 'write' | 'list'> & {
  /** `build` is the one that asks, as in `write`. */
  read(key: string, build?: string): Promise<StoreRead<Bytes>>;
  write(key: string, value: Bytes, terms: ByteTerms): Promise<boolean>;
  /** For the status route: the labels of the values that have been neither purged nor deleted. After a soft purge, a space and `softPurgedMsAgo` follow. */
  labels?(): AsyncIterable<string>;
  /** The store obeys `maxBytes` itself, for all instances together. Otherwise each instance counts its own writes. */
  keepsBudget?: boolean;
  /** Ends the store's connections. The kit calls it when it is done with a site. */
  close?(): Promise<unknown>;
};

/** Sessions live under `<prefix>:`, so listing or clearing them never meets the cache. */
export const namespaceOf = (prefix: string | undefined): string => `${prefix || 'routecache'}.cache`;

export interface SharedDefinition<
  Options extends SharedOptions,
  Given = RulesBeyond<Options, SharedOptions>,
> {
  name: string;
  /** Rules for the options that this provider adds to the common ones. They give the options their types. */
  options: Given;
  /** Must do no I/O and read no credential. Every key that it gives its backend starts with `namespace`. */
  store(options: Options, namespace: string): ByteStore;
}

/** The keys of all cached data start alike, so that a store with shards keeps them on one, and can purge that first. */
export const VALUE_KEYS_START = '0001';

const DEFAULT_MAX_BYTES = 512 * 1024 * 1024;

const NO_BUILD =
  "This process shares its pages with no other, since it cannot tell whether they run the same code. To share them, set the option `build` to the deploy's id or commit.";

let processBuild: string | undefined;

/** Not made at start-up, where Workers have no random numbers. */
function buildOfProcess(): string {
  if (processBuild === undefined) console.warn(`[routecache] ${NO_BUILD}`);
  processBuild ??= crypto.randomUUID();
  return processBuild;
}

function storeOfEntries(
  store: ByteStore,
  { build: given, maxBytes = DEFAULT_MAX_BYTES }: SharedOptions,
): CacheStore {
  const bytes: ByteStore = store.keepsBudget ? store : withBudget(store, maxBytes);
  const build = (): string => given ?? buildOfProcess();
  // Marks leave the build out, so that a purge reaches the pages of every build that is running.
  const hashOf = (key: string): string => digest(JSON.stringify([build(), key]));
  // A URL's variants share its first four digits, by which a store may pick their shard.
  function hashKey(key: string): string {
    const [url = key] = key.split(' ', 1);
    const ofValue = isVisitorsValueKey(key) ? UNPROTECTED_KEYS_START : VALUE_KEYS_START;
    const start = isValueKey(key) ? ofValue : url === key ? '' : hashOf(url).slice(0, 4);
    return start + hashOf(key).slice(start.length);
  }
  const buildId = (): string => checksum(utf8(build())).toString(16);
  const softPurge = store.softPurge?.bind(store);
  const release = store.release?.bind(store);
  const claim = store.claim?.bind(store);
  async function* list(): AsyncGenerator<PageSummary> {
    for await (const label of store.labels?.() ?? []) {
      const [text = '', softPurgedMsAgo] = label.split(' ');
      const summary = decodeLabel(build(), text);
      if (summary) yield softPurgedMsAgo ? softened(summary, Date.now() - Number(softPurgedMsAgo)) : summary;
    }
  }
  return {
    list: store.labels && list,
    async read(key) {
      const found = await bytes.read(hashKey(key), buildId());
      return { ...found, value: found.value && decodeEntry(found.value) };
    },
    async write(key, entry, { marks, stamp, ttl }) {
      const hashes = marks.map(digest);
      const value = await encodeEntry({ ...entry, storedUnder: store.localTier && hashes });
      const label =
        store.labels && entry.kind === 'page'
          ? encodeLabel(build(), summaryOf(key, entry, marks))
          : undefined;
      const terms = { marks: hashes, stamp, ttl: Math.min(ttl, MAX_STORED_SECONDS) };
      return bytes.write(hashKey(key), value, { ...terms, label, build: buildId() });
    },
    delete: async (key) => bytes.delete(hashKey(key)),
    purge: async (marks) => bytes.purge(marks.map(digest)),
    softPurge: softPurge && (async (marks) => softPurge(marks.map(digest))),
    claim: claim && (async (key, ttlMs) => claim(hashKey(key), ttlMs)),
    release: release && (async (key) => release(hashKey(key))),
    whyFull: store.whyFull?.bind(store),
    localTier: store.localTier,
    maxBodyBytes: store.maxBodyBytes,
  };
}

/** Makes the default export of a provider's entrypoint from a store that several instances share. */
export function defineSharedProvider<
  Options extends SharedOptions = SharedOptions,
  Given extends Rules = RulesBeyond<Options, SharedOptions>,
>(
  definition: SharedDefinition<Options & OptionsOf<Given>, Given>,
): RuntimeFactory<Options & OptionsOf<Given>> {
  const rules = { maxBytes: option.bytes, ...definition.options, prefix: option.prefix, build: option.text };
  const factory = defineRuntimeProvider<Options & OptionsOf<Given>>({
    name: definition.name,
    options: rules as never,
    store: (options) =>
      storeOfEntries(
        throughSeam('byte-store', definition.store(options, namespaceOf(options.prefix))),
        options,
      ),
  });
  return (options) => {
    const provider = factory(options);
    return withInternals(provider, { ...internalsOf(provider), outlivesDeploy: true });
  };
}
