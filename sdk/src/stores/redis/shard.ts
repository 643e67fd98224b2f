import type { Stamp, StoreRead } from '../../engine/store/contract.ts';
import { ALL, ANY_PURGE } from '../../policy/purge.ts';
import { type Bytes, digest, fromBase64, toBase64 } from '../../util/bytes.ts';
import { failureKindOf } from '../../util/errors.ts';
import { inBatches } from '../../util/parallel.ts';
import type { ByteTerms } from '../shared.ts';
import { LEDGER_KEYS, VERSION_LENGTH } from './ledger.ts';
import type { Argument, RedisLink } from './link.ts';
import { runScript } from './run-script.ts';
import {
  CHECK_RUN,
  DELETE,
  GIVE_ROOM_BACK,
  LIST,
  type Limit,
  PURGE,
  PURGED_SINCE,
  READ,
  SOFT_PURGE,
  WRITE,
} from './scripts.ts';

/** How often an instance asks whether Redis has been given a limit. */
const ASK_AGAIN_AFTER_MS = 60_000;
/** How often it tells Redis that its build is still asked for. */
const BUILD_IS_LIVE_MS = 50;

export interface Budget {
  maxBytes: number;
  /** Of Redis's own `maxmemory`. */
  share: number;
  /** What `maxBytes` is where Redis will not tell its `maxmemory`. */
  whenUnknown: number;
}

/** ElastiCache Serverless takes 3,999 arguments. */
const MARKS_PER_CALL = 1000;

const markKeys = (marks: string[]): string[] => marks.map((mark) => `mark:${mark}`);

/** Pages whose keys are all on one server, so that one script can check a page against its marks. */
export class Shard {
  readonly #link: RedisLink;
  readonly #namespace: string;
  readonly #limit: Budget;
  #askForLimitAt = 0;
  #liveUntil = 0;
  /** The server's run, and the link's `connections()` when that was last made sure of. */
  #checked: { run: string; connections?: number } = { run: '' };
  /** The budget for a script that cannot ask for Redis's limit, once that has been learned otherwise. */
  #budgetIfUntold: number | undefined;
  #checking: Promise<void> | undefined;
  /** As of the last write. */
  limitedBy: Limit = 'none';

  constructor(link: RedisLink, namespace: string, limit: Budget) {
    this.#link = link;
    this.#namespace = namespace;
    this.#limit = limit;
  }

  async read(key: string, build: string): Promise<StoreRead<Bytes>> {
    const { send, sendForBytes = send } = this.#link;
    const now = performance.now();
    const isLive = now >= this.#liveUntil;
    if (isLive) this.#liveUntil = now + BUILD_IS_LIVE_MS;
    const call = this.#call(READ, [`page:${key}`], isLive ? build : '');
    const [time, value, softPurgedMsAgo] = await this.#onCheckedServer(() =>
      runScript<[string | Bytes, (string | Bytes)?, number?]>(this.#link, call, sendForBytes),
    );
    const stamp = typeof time === 'string' ? time : String.fromCharCode(...time);
    if (!value) return { stamp };
    return { stamp, value: typeof value === 'string' ? fromBase64(value) : value, softPurgedMsAgo };
  }

  async write(key: string, value: Bytes, terms: ByteTerms): Promise<boolean> {
    const { marks, stamp, ttl, label = '', build = '0' } = terms;
    const { maxBytes, share } = this.#limit;
    const isTime = performance.now() >= this.#askForLimitAt;
    // The room under a limit changes all the time.
    const asks = this.limitedBy !== 'none' || isTime;
    const version = crypto.randomUUID().replaceAll('-', '').slice(-VERSION_LENGTH);
    const keys = [`page:${key}`, `claim:${key}`, `label:${key}`, ...markKeys(marks)];
    const page = [stamp, ttl, version, this.#link.sendForBytes ? value : toBase64(value)];
    const rest = [maxBytes, asks ? share : 0, label, build, this.#budgetIfUntold ?? this.#limit.whenUnknown];
    try {
      const [isStored, limit] = await this.#run<[number, Limit?]>(WRITE, keys, ...page, ...rest);
      if (limit && isTime) this.#askForLimitAt = performance.now() + ASK_AGAIN_AFTER_MS;
      const told = limit === 'unknown' && isTime && (await this.#info('memory', 'maxmemory'));
      if (told) this.#budgetIfUntold = Math.min(maxBytes, share * Number(told) || Infinity);
      if (limit && asks) this.limitedBy = limit === 'unknown' && this.#budgetIfUntold ? 'maxmemory' : limit;
      return isStored === 1;
    } catch (error) {
      if (failureKindOf(error) !== 'full') throw error;
      this.limitedBy = 'room';
      await this.giveRoomBack();
      throw error;
    }
  }

  /** One field of INFO, for a server that refuses that command in a script, as Redis Cloud does. */
  async #info(section: string, field: string): Promise<string | undefined> {
    const info = await this.#link.send<string>('INFO', section).catch(() => '');
    return new RegExp(`^${field}:(\\w+)`, 'm').exec(info)?.[1];
  }

  async delete(key: string): Promise<void> {
    await this.#run(DELETE, [`page:${key}`]);
  }

  async release(key: string): Promise<void> {
    await this.#link.send('DEL', `${this.#namespace}:claim:${key}`);
  }

  async claim(key: string, ttlMs: number): Promise<boolean> {
    return (await this.#link.send('SET', `${this.#namespace}:claim:${key}`, 1, 'NX', 'PX', ttlMs)) === 'OK';
  }

  /** Resolves with how many pages it reached, or NaN. */
  async purge(marks: string[], how: 'hard' | 'soft'): Promise<number> {
    let reached = 0;
    for (const batch of inBatches(marks, MARKS_PER_CALL)) {
      const terms = [this.#limit.maxBytes, digest(ANY_PURGE)];
      const count = await this.#run<number>(how === 'soft' ? SOFT_PURGE : PURGE, markKeys(batch), ...terms);
      reached += count < 0 ? Number.NaN : count;
    }
    return reached;
  }

  async purgedSince(earlier: Stamp): Promise<{ marks?: string[]; stamp: string }> {
    const [stamp, marks] = await this.#onCheckedServer(() =>
      this.#run<[string, string[]?]>(PURGED_SINCE, [], earlier),
    );
    return { stamp, marks };
  }

  /** An answer counts only if no connection has been opened since the server's run was checked. */
  async #onCheckedServer<Reply>(ask: () => Promise<Reply>): Promise<Reply> {
    const isChecked = (): boolean => this.#checked.connections === this.#link.connections?.();
    if (!isChecked()) await this.#checkRun();
    const before = this.#checked;
    const reply = await ask();
    if (isChecked() && this.#checked === before) return reply;
    if (!isChecked()) await this.#checkRun();
    return ask();
  }

  /** Callers share one check. */
  #checkRun(): Promise<void> {
    this.#checking ??= this.#askForRun().finally(() => {
      this.#checking = undefined;
    });
    return this.#checking;
  }

  async #askForRun(): Promise<void> {
    const keys = [...markKeys([digest(ALL)]), 'run1'];
    const check = (run: string): Promise<string> => this.#run(CHECK_RUN, keys, this.#checked.run, run);
    const run =
      (await check('')) || (await this.#info('server', 'run_id').then((id) => (id ? check(id) : '')));
    this.#checked = { run, connections: this.#link.connections?.() };
  }

  async *labels(): AsyncGenerator<string> {
    // A scan may meet a page twice.
    const seen = new Set<string>();
    let cursor = '0';
    do {
      const [next, found] = await this.#run<[string, [name: string, label: string][]]>(LIST, [], cursor);
      for (const [name, label] of found) {
        if (!seen.has(name)) yield label;
        seen.add(name);
      }
      cursor = String(next);
    } while (cursor !== '0');
  }

  /** For when Redis says that it is full. */
  async giveRoomBack(): Promise<void> {
    await this.#run(GIVE_ROOM_BACK, []);
  }

  #run<Reply>(script: string, keys: string[], ...parameters: Argument[]): Promise<Reply> {
    return runScript(this.#link, this.#call(script, keys, ...parameters));
  }

  #call(script: string, keys: string[], ...parameters: Argument[]): [string, string[], Argument[]] {
    // It is sent five times a second, and needs the log alone.
    const ledger = script === PURGED_SINCE ? [] : LEDGER_KEYS;
    const declared = ['purges', ...ledger, ...keys].map((key) => `${this.#namespace}:${key}`);
    return [script, declared, [this.#namespace, ...parameters]];
  }
}
