import { type Bytes, concatBytes, inBatches } from '@routecache/sdk';
import { chunkIdsOf, parseHead, type Split } from './head.ts';
import type { Kv, KvAtomic, KvCheck, KvKey } from './kv.ts';
import { commit } from './locks.ts';

/** A commit takes 800 KiB, keys included. */
export const CHUNKS_PER_COMMIT = 10;
/** The most that `list` reads in one snapshot. */
const LIST_BATCH = 500;
/** No write is under way for this long. If one is, it fails whole: see `stage`. */
const ABANDONED_AFTER_MS = 10 * 60 * 1000;

export interface Value {
  bytes: Bytes;
  expiresAt: number | undefined;
}

export interface Expiry {
  expireIn?: number;
}

/** The chunks of the value called `name`, and beside them a copy of the head that owns them. */
export class Chunks {
  readonly ownerKey: KvKey;
  readonly #kv: Kv;
  readonly #space: string;
  readonly #name: string;
  readonly #prefix: KvKey;

  constructor(kv: Kv, space: string, name: string) {
    this.#kv = kv;
    this.#space = space;
    this.#name = name;
    this.#prefix = [space, 'chunks', name];
    this.ownerKey = [...this.#prefix, 'owner'];
  }

  #keysOf(head: unknown): KvKey[] {
    return chunkIdsOf(head).map((id) => [...this.#prefix, ...id]);
  }

  /** One snapshot holds the owner and its chunks, so writers cannot keep a reader waiting. */
  async read(): Promise<Value | undefined> {
    const found = new Map<string, unknown>();
    for await (const { key, value } of this.#kv.list({ prefix: this.#prefix }, { batchSize: LIST_BATCH })) {
      found.set(key.slice(this.#prefix.length).join(), value);
    }
    const owner = found.get('owner');
    const head = parseHead(owner);
    const chunks = chunkIdsOf(owner).map((id) => found.get(id.join()));
    if (!head || !chunks.every((chunk) => chunk instanceof Uint8Array)) return undefined;
    return { bytes: concatBytes(chunks), expiresAt: head.expiresAt };
  }

  #entriesOf({ head, chunks }: Split): [KvKey, Bytes][] {
    return this.#keysOf(head).map((key, index) => [key, chunks[index] as Bytes]);
  }

  addTo(operation: KvAtomic, value: Split, expiry: Expiry): void {
    for (const [key, chunk] of this.#entriesOf(value)) operation.set(key, chunk, expiry);
  }

  deleteIn(operation: KvAtomic, head: unknown): void {
    for (const key of this.#keysOf(head)) operation.delete(key);
  }

  /**
   * Writes chunks that are too many for their head's commit, under a note by which `reclaim` finds them if that
   * commit never comes. The commit must check and delete the note, so that only one of the two can succeed.
   */
  async stage(value: Split, expiry: Expiry): Promise<KvCheck> {
    const key = [this.#space, 'unfinished', Date.now(), this.#name, crypto.randomUUID()];
    const versionstamp = await commit(this.#kv.atomic().set(key, value.head, expiry));
    if (!versionstamp) throw new Error('The write was refused.');
    const note = { key, versionstamp };
    for (const batch of inBatches(this.#entriesOf(value), CHUNKS_PER_COMMIT)) {
      const operation = this.#kv.atomic().check(note);
      for (const [chunkKey, chunk] of batch) operation.set(chunkKey, chunk, expiry);
      if (!(await commit(operation))) throw new Error('The write was taken for abandoned.');
    }
    return note;
  }
}

/** Deletes the chunks of writes that a crash or an outage cut short. */
export async function reclaim(kv: Kv, space: string): Promise<void> {
  const start = [space, 'unfinished', 0];
  const end = [space, 'unfinished', Date.now() - ABANDONED_AFTER_MS];
  for await (const note of kv.list({ start, end })) {
    const key = note.key as KvKey;
    const operation = kv.atomic().check({ key, versionstamp: note.versionstamp }).delete(key);
    new Chunks(kv, space, String(key[3])).deleteIn(operation, note.value);
    await commit(operation);
  }
}
