// A backend that evicts may lose a purge's mark, and the pages from before it would then come back. So while a mark
// reads as never purged, a witness with a random text stands for it. A purge deletes the witness, and a page whose
// witness has gone or changed is a miss.
import { MAX_STORED_SECONDS } from '../policy/limits.ts';
import { ALL } from '../policy/purge.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { type Bytes, digest, utf8 } from '../util/bytes.ts';
import { inParallel } from '../util/parallel.ts';

interface Backend {
  get(key: string): Promise<Bytes | undefined>;
  set(key: string, value: Bytes, ttl: number): Promise<void>;
  delete(key: string): Promise<void>;
}

type Witness = { text: string; until: number };

const MAX_PAGES = 50_000;

export class Witnesses {
  readonly #backend: Backend;
  /** What this instance last wrote, and when that write ended. */
  readonly #written = new BoundedMap<string, Witness & { endedAt: number }>(1000);

  /** The marks whose witnesses this instance's pages rely on, and how many pages rely on each. */
  readonly #marksByPage = new BoundedMap<string, string[]>(MAX_PAGES);
  readonly #uses = new BoundedMap<string, number>(10 * MAX_PAGES);

  constructor(backend: Backend) {
    this.#backend = backend;
  }

  async read(mark: string): Promise<string | undefined> {
    const beganAt = performance.now();
    return ((await this.#stored(mark)) ?? this.#writtenSince(mark, beganAt))?.text;
  }

  /** The witnesses of a page's marks, which will now last for `ttl` seconds at least. */
  async keep(page: string, marks: string[], ttl: number): Promise<Record<string, string>> {
    for (const mark of marks) this.#uses.set(mark, (this.#uses.get(mark) ?? 0) + 1);
    const released = this.release(page).catch(() => {});
    this.#marksByPage.set(page, marks);
    const kept = await Promise.all(marks.map(async (mark) => [mark, await this.#keepOne(mark, ttl)]));
    await released;
    return Object.fromEntries(kept);
  }

  /** So that an evicted page leaves no keys behind. If another instance's page shares a witness, that costs it a miss. */
  async release(page: string): Promise<void> {
    const unused: string[] = [];
    for (const mark of this.#marksByPage.get(page) ?? []) {
      const uses = (this.#uses.get(mark) ?? 1) - 1;
      if (uses > 0) this.#uses.set(mark, uses);
      else if (this.#uses.delete(mark)) unused.push(mark);
    }
    this.#marksByPage.delete(page);
    const markOfAll = digest(ALL);
    await this.delete(unused.filter((mark) => mark !== markOfAll));
  }

  async #keepOne(mark: string, ttl: number): Promise<string> {
    const beganAt = performance.now();
    const stored = await this.#stored(mark);
    if (stored && stored.until > Date.now() + ttl * 1000) return stored.text;
    const text = (stored ?? this.#writtenSince(mark, beganAt))?.text ?? crypto.randomUUID();
    // Longer than needed, so that it is seldom written.
    const seconds = Math.min(2 * ttl, MAX_STORED_SECONDS + 3600);
    const witness = { text, until: Date.now() + seconds * 1000, endedAt: Infinity };
    this.#written.set(mark, witness);
    try {
      await this.#backend.set(keyOf(mark), utf8(`RCW1 ${text} ${witness.until}`), seconds);
    } finally {
      witness.endedAt = performance.now();
    }
    return text;
  }

  delete(marks: string[]): Promise<void> {
    for (const mark of marks) this.#written.delete(mark);
    return inParallel(marks, (mark) => this.#backend.delete(keyOf(mark)));
  }

  /** A read that overlaps a write may find nothing. Renders that end together would then replace each other's witness. */
  #writtenSince(mark: string, readBeganAt: number): Witness | undefined {
    const written = this.#written.get(mark);
    return written && written.endedAt >= readBeganAt ? written : undefined;
  }

  async #stored(mark: string): Promise<Witness | undefined> {
    const [format, text = '', until] = new TextDecoder()
      .decode(await this.#backend.get(keyOf(mark)))
      .split(' ');
    return format === 'RCW1' ? { text, until: Number(until) } : undefined;
  }
}

const keyOf = (mark: string): string => `witness-${mark}`;
