import type { Stamp, StoreRead, WriteTerms } from '../../engine/store.ts';
import { BoundedMap } from '../../util/bounded-map.ts';
import { type Bytes, fromBase64, toBase64 } from '../../util/bytes.ts';
import { isFull } from '../../util/errors.ts';
import { STAYS_SMALL_MS } from '../budget.ts';
import type { Argument, RedisLink } from './link.ts';
import { GIVE_ROOM_BACK, LIST, PURGE, PURGED_SINCE, READ, WRITE } from './scripts.ts';

/** How often an instance asks for Redis's limit, and tells it that a page is getting hits. Each costs a command. */
const ASK_AGAIN_AFTER_MS = 10 * 60 * 1000;
/** However full the database was, a few pages may try again. */
const SMALLEST_BUDGET = 256 * 1024;

export interface Room {
  maxBytes: number;
  /** Of Redis's own `maxmemory`. */
  share: number;
}

const markKeys = (marks: string[]): string[] => marks.map((mark) => `mark:${mark}`);

/** Pages whose keys are all on one server, so that one script can check a page against its marks. */
export class Shard {
  readonly #link: RedisLink;
  readonly #namespace: string;
  readonly #room: Room;
  readonly #rankedUntil = new BoundedMap<string, number>(10_000);
  #budget = { bytes: 0, until: 0 };

  constructor(link: RedisLink, namespace: string, room: Room) {
    this.#link = link;
    this.#namespace = namespace;
    this.#room = room;
  }

  async read(key: string): Promise<StoreRead<Bytes>> {
    const { send, sendForBytes = send } = this.#link;
    const ranks = Date.now() >= (this.#rankedUntil.get(key) ?? 0);
    const command = this.#command(READ, ['purges', `page:${key}`, 'ranks'], Number(ranks));
    const [time, value] = await sendForBytes<[string | Bytes, (string | Bytes)?]>(...command);
    const stamp = typeof time === 'string' ? time : String.fromCharCode(...time);
    if (!value) return { stamp };
    if (ranks) this.#rankedUntil.set(key, Date.now() + ASK_AGAIN_AFTER_MS);
    return { stamp, value: typeof value === 'string' ? fromBase64(value) : value };
  }

  async write(
    key: string,
    value: Bytes,
    { marks, stamp, ttl, label = '' }: WriteTerms & { label?: string },
  ): Promise<boolean> {
    const { maxBytes, share } = this.#room;
    const asks = Date.now() >= this.#budget.until;
    // Its start shows which page made a mark.
    const version = key.slice(0, 6) + crypto.randomUUID().slice(-12);
    const keys = [
      'purges',
      `page:${key}`,
      'ranks',
      'sizes',
      `claim:${key}`,
      `label:${key}`,
      ...markKeys(marks),
    ];
    const page = [stamp, ttl, version, this.#link.sendForBytes ? value : toBase64(value)];
    const room = asks ? [maxBytes, share] : [this.#budget.bytes, 0];
    try {
      const [isStored, bytes] = await this.#run<[number, number]>(WRITE, keys, ...page, ...room, label);
      if (asks) this.#budget = { bytes, until: Date.now() + ASK_AGAIN_AFTER_MS };
      return isStored === 1;
    } catch (error) {
      if (!isFull(error)) throw error;
      const bytes = Math.min(Math.max(await this.giveRoomBack(), SMALLEST_BUDGET), maxBytes);
      this.#budget = { bytes, until: Date.now() + STAYS_SMALL_MS };
      throw error;
    }
  }

  async delete(name: `${'page' | 'claim'}:${string}`): Promise<void> {
    await this.#link.send('DEL', `${this.#namespace}:${name}`);
  }

  async claim(key: string, ttlMs: number): Promise<boolean> {
    return (await this.#link.send('SET', `${this.#namespace}:claim:${key}`, 1, 'NX', 'PX', ttlMs)) === 'OK';
  }

  async purge(marks: string[]): Promise<void> {
    await this.#run(PURGE, ['purges', ...markKeys(marks)]);
  }

  async purgedSince(earlier: Stamp): Promise<{ marks?: string[]; stamp: string }> {
    const [stamp, marks] = await this.#run<[string, string[]?]>(PURGED_SINCE, ['purges'], earlier);
    return { stamp, marks };
  }

  async *labels(): AsyncGenerator<string> {
    // A scan may meet a page twice.
    const seen = new Set<string>();
    let cursor = '0';
    do {
      const [next, found] = await this.#run<[string, [name: string, label: string][]]>(
        LIST,
        ['sizes'],
        cursor,
      );
      for (const [name, label] of found) {
        if (!seen.has(name)) yield label;
        seen.add(name);
      }
      cursor = String(next);
    } while (cursor !== '0');
  }

  /** For when Redis says that it is full. Resolves with the size of the pages that are left. */
  giveRoomBack(): Promise<number> {
    return this.#run(GIVE_ROOM_BACK, ['ranks', 'sizes']);
  }

  #run<Reply>(script: string, keys: string[], ...parameters: Argument[]): Promise<Reply> {
    return this.#link.send(...this.#command(script, keys, ...parameters));
  }

  /** Not EVAL_RO, which a replica may answer before it has heard of a purge. Not EVALSHA, whose miss is a second trip. */
  #command(script: string, keys: string[], ...parameters: Argument[]): [string, ...Argument[]] {
    return [
      'EVAL',
      script,
      keys.length,
      ...keys.map((key) => `${this.#namespace}:${key}`),
      this.#namespace,
      ...parameters,
    ];
  }
}
