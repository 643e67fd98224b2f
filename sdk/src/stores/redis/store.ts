import { BoundedMap } from '../../util/bounded-map.ts';
import { type Bytes, fromBase64, toBase64 } from '../../util/bytes.ts';
import { isFull } from '../../util/errors.ts';
import { STAYS_SMALL_MS } from '../budget.ts';
import type { ByteStore } from '../shared.ts';
import type { SendCommand } from './connection.ts';
import { GIVE_ROOM_BACK, PURGE, READ, WRITE } from './scripts.ts';

/** Half of Upstash's free plan. */
const DEFAULT_MAX_BYTES = 128 * 1024 * 1024;
/** How often an instance asks for Redis's limit, and tells it that a page is getting hits. Each costs a command. */
const ASK_AGAIN_AFTER_MS = 10 * 60 * 1000;
/** However full the database was, a few pages may try again. */
const SMALLEST_BUDGET = 256 * 1024;

/** Not EVAL_RO, which a replica may answer before it has heard of a purge. Not EVALSHA, whose miss is a second trip. */
function run<Reply>(
  send: SendCommand,
  namespace: string,
  script: string,
  keys: string[],
  ...parameters: (string | number)[]
): Promise<Reply> {
  return send(
    'EVAL',
    script,
    keys.length,
    ...keys.map((key) => `${namespace}:${key}`),
    namespace,
    ...parameters,
  );
}

/** For when Redis says that it is full. Resolves with the size of the pages that are left. */
export function giveRoomBack(send: SendCommand, namespace: string): Promise<number> {
  return run(send, namespace, GIVE_ROOM_BACK, ['ranks', 'sizes']);
}

/** Pages in one Redis. */
export function redisStore(
  send: SendCommand,
  namespace: string,
  maxBytes: number = DEFAULT_MAX_BYTES,
): ByteStore {
  const rankedUntil = new BoundedMap<string, number>(10_000);
  let budget = { bytes: maxBytes, until: 0 };
  const markKeys = (marks: string[]): string[] => marks.map((mark) => `mark:${mark}`);

  async function write(
    key: string,
    value: Bytes,
    marks: string[],
    stamp: string | number,
    ttl: number,
  ): Promise<boolean> {
    const asks = Date.now() >= budget.until;
    // Its start shows which page made a mark.
    const version = key.slice(0, 6) + crypto.randomUUID().slice(-12);
    const keys = ['purges', `page:${key}`, 'ranks', 'sizes', ...markKeys(marks)];
    const terms = [stamp, ttl, version, toBase64(value), asks ? maxBytes : budget.bytes, Number(asks)];
    const [isStored, bytes] = await run<[number, number]>(send, namespace, WRITE, keys, ...terms);
    if (asks) budget = { bytes, until: Date.now() + ASK_AGAIN_AFTER_MS };
    return isStored === 1;
  }

  return {
    keepsBudget: true,
    async read(key) {
      const ranks = Date.now() >= (rankedUntil.get(key) ?? 0);
      const [stamp, value] = await run<[string, string?]>(
        send,
        namespace,
        READ,
        ['purges', `page:${key}`, 'ranks'],
        Number(ranks),
      );
      if (value && ranks) rankedUntil.set(key, Date.now() + ASK_AGAIN_AFTER_MS);
      return { stamp, value: value ? fromBase64(value) : undefined };
    },
    async write(key, value, { marks, stamp, ttl }) {
      try {
        return await write(key, value, marks, stamp, ttl);
      } catch (error) {
        if (!isFull(error)) throw error;
        const bytes = Math.max(await giveRoomBack(send, namespace), SMALLEST_BUDGET);
        budget = { bytes: Math.min(bytes, maxBytes), until: Date.now() + STAYS_SMALL_MS };
        throw error;
      }
    },
    async delete(key) {
      await send('DEL', `${namespace}:page:${key}`);
    },
    async purge(marks) {
      await run(send, namespace, PURGE, ['purges', ...markKeys(marks)]);
    },
    claim: async (key, ttlMs) =>
      (await send('SET', `${namespace}:claim:${key}`, 1, 'NX', 'PX', ttlMs)) === 'OK',
  };
}
