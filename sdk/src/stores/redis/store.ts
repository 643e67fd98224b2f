import type { Stamp } from '../../engine/store.ts';
import type { ByteStore } from '../shared.ts';
import type { RedisLink } from './link.ts';
import { Shard } from './shard.ts';

/** Half of Upstash's free plan. */
const DEFAULT_MAX_BYTES = 128 * 1024 * 1024;

/** Hash tags whose slots lie evenly over a cluster's range. A page's key picks one, so this list is part of the format. */
const HASH_TAGS = 'lb kz yx cb zx hz mz jb wa sy nz ib'.split(' ');

/** One shard on a single server. On a cluster each has its own marks and purge log, and a purge goes to all. */
export async function shardsOf(
  link: RedisLink,
  namespace: string,
  maxBytes: number = DEFAULT_MAX_BYTES,
): Promise<Shard[]> {
  const namespaces = (await link.primaries?.())
    ? HASH_TAGS.map((tag) => `${namespace}:{${tag}}`)
    : [namespace];
  const room = { maxBytes: Math.ceil(maxBytes / namespaces.length), share: 0.5 / namespaces.length };
  return namespaces.map((each) => new Shard(link, each, room));
}

/** Pages in Redis, or spread over a Redis Cluster. */
export function redisStore(link: RedisLink, namespace: string, maxBytes?: number): ByteStore {
  let known: Shard[] | undefined;
  async function shards(): Promise<Shard[]> {
    const found = known ?? (await shardsOf(link, namespace, maxBytes));
    known ??= found;
    return known;
  }
  async function shardOf(key: string): Promise<[Shard, index: number]> {
    const all = await shards();
    const index = Number.parseInt(key.slice(0, 4), 16) % all.length;
    return [all[index] as Shard, index];
  }

  // A stamp is a time by one shard's clock, which says nothing on another. So it names its shard: `<index>@<time>`.
  const timeOn = (index: number, stamp: Stamp): string | undefined => {
    const [shard, time] = String(stamp).split('@');
    return shard === String(index) ? time : undefined;
  };

  return {
    keepsBudget: true,
    async read(key) {
      const [shard, index] = await shardOf(key);
      const { value, stamp } = await shard.read(key);
      return { value, stamp: `${index}@${stamp}` };
    },
    async write(key, value, terms) {
      const [shard, index] = await shardOf(key);
      return shard.write(key, value, { ...terms, stamp: timeOn(index, terms.stamp) ?? 0 });
    },
    delete: async (key) => (await shardOf(key))[0].delete(`page:${key}`),
    claim: async (key, ttlMs) => (await shardOf(key))[0].claim(key, ttlMs),
    release: async (key) => (await shardOf(key))[0].delete(`claim:${key}`),
    async purge(marks) {
      const [first, ...others] = await shards();
      await Promise.all(others.map((shard) => shard.purge(marks)));
      // Last, since local tiers watch this shard's log, and would read a page again from one that still has it.
      await first?.purge(marks);
    },
    async *labels() {
      for (const shard of await shards()) yield* shard.labels();
    },
    localTier: {
      async purgedSince(earlier) {
        const { marks, stamp } = await ((await shards())[0] as Shard).purgedSince(timeOn(0, earlier) ?? 0);
        return { marks, stamp: `0@${stamp}` };
      },
    },
  };
}
