import {
  checkOptions,
  type OptionRule,
  type OptionRules,
  type OptionsOf,
  option,
  type Rules,
  type RulesBeyond,
} from '../contract/options.ts';
import type { SessionDriver } from '../contract/types.ts';
import { MAX_SESSION_BYTES } from '../policy/limits.ts';
import { BoundedMap } from '../util/bounded-map.ts';
import { escapeLoneSurrogates, utf8 } from '../util/bytes.ts';
import { backendFailed, describeFailure, isSetupError, RoutecacheError } from '../util/errors.ts';
import { inParallel } from '../util/parallel.ts';
import { withRetries } from '../util/retry.ts';
import { throughSeam } from '../util/seam.ts';
import type { SessionBackend, StoredSession } from './backend.ts';
import { SessionsInUse } from './in-use.ts';
import { hasExpired, SessionLifetime } from './lifetime.ts';
import { isBeingChanged, oneAtATime } from './one-at-a-time.ts';
import { isSessionId, noteIn, parseRecord } from './record.ts';
import { RECORDS, type Records } from './records.ts';
import { type Sweepable, Sweeper, type SweepOptions, sweep } from './sweep.ts';

/** The options that every session driver takes. */
export interface SessionOptions {
  /** Records go under `<prefix>:<id>`, as with unstorage's `base`. Default: under the id alone. */
  prefix?: string;
  /** Seconds for which a record is kept after its last use, if it has a value that never expires. Default: 30 days. */
  ttl?: number;
  /** The deadline of one call to the backend. Default: 5000. */
  timeoutMs?: number;
}

export interface SessionDefinition<
  Options extends SessionOptions,
  Given = RulesBeyond<Options, SessionOptions>,
> {
  name: string;
  /** Rules for the options that this driver adds to the common ones. They give the options their types. */
  options: Given;
  /** Must do no I/O, and read no credential: a build runs it too. */
  backend(options: Options & { timeoutMs: number }): SessionBackend;
}

/** A session driver for Astro, and a whole unstorage driver. */
export interface SessionStorage extends SessionDriver {
  name: string;
  getItem(key: string): Promise<string | null>;
  setItem(key: string, value: string, options?: { ttl?: number }): Promise<void>;
  hasItem(key: string): Promise<boolean>;
  /** With no `prefix`, only keys that are session ids: the backend may hold other data. */
  getKeys(base?: string): Promise<string[]>;
  clear(base?: string): Promise<void>;
  /** Deletes the records that have expired, for a backend that never does. Resolves with how many. */
  sweep(options?: SweepOptions): Promise<number>;
}

export type SessionFactory<Options> = (options?: Options) => SessionStorage;

const sessionRules: OptionRules<SessionOptions> & { binding: OptionRule } = {
  prefix: option.prefix,
  ttl: option.count,
  timeoutMs: option.milliseconds,
  // Astro's Cloudflare adapter adds its KV namespace to the options of whichever driver the site has.
  binding: { expected: 'left out', accepts: (value) => typeof value === 'object', isInternal: true },
};

/** Enough for a dropped connection. A visitor is waiting, so a real outage fails soon. */
const PAUSES_MS = [50, 300];

function createDriver(
  name: string,
  backend: SessionBackend,
  { prefix, ttl, timeoutMs }: SessionOptions & { timeoutMs: number },
): SessionStorage {
  const root = prefix ? `${prefix}:` : '';
  const inUse = new SessionsInUse();
  const writtenAt = new BoundedMap<string, number>(20_000);
  const usual = new SessionLifetime(ttl);

  const refusal = (problem: string): RoutecacheError =>
    new RoutecacheError('ROUTECACHE_BAD_SESSION', name, `${problem} The old record stays.`);

  /** An outage must be an error, since an empty session would sign the visitor out. */
  async function reach<T>(verb: string, call: () => Promise<T>, pausesMs = PAUSES_MS): Promise<T> {
    try {
      // Only a quick failure is tried again, so that no write is still under way long after the deadline.
      return await withRetries(name, { deadlineMs: timeoutMs, pausesMs, lastStartMs: timeoutMs / 5 }, call);
    } catch (error) {
      if (isSetupError(error)) throw error;
      const problem = `Could not ${verb} a session: ${describeFailure(error)}.`;
      throw backendFailed(name, problem);
    }
  }

  const load = (key: string): Promise<StoredSession | undefined> =>
    reach('read', () => backend.get(root + key));
  const remove = (key: string): Promise<void> => reach('remove', () => backend.delete(root + key));

  async function removeItem(key: string): Promise<void> {
    await remove(key);
    inUse.removed(key);
  }

  /** Resolves false if `swap` has found another record than `over`. */
  async function write(
    key: string,
    text: string,
    expiresAt: number | undefined,
    over: StoredSession | 'missing' | 'any',
  ): Promise<boolean> {
    const size = utf8(text).length;
    if (size > MAX_SESSION_BYTES)
      throw refusal(`A session of ${size} bytes is over the limit of 1 MB. Store less in it.`);
    const state = parseRecord(text) && inUse.stateOf(key);
    if (state === 'removed') return false;
    const record = [escapeLoneSurrogates(text), expiresAt] as const;
    const isWritten = await reach('write', async () => {
      if (backend.swap && over !== 'any')
        return backend.swap(root + key, over === 'missing' ? undefined : over, ...record);
      await ((state === 'seen' && backend.replace) || backend.set).call(backend, root + key, ...record);
      return true;
    });
    if (!isWritten) return false;
    inUse.seen(key, expiresAt);
    writtenAt.set(key, Date.now());
    if (!backend.deletesExpired) sweeper.startIfDue();
    return true;
  }

  async function read(key: string, lifetime: SessionLifetime): Promise<StoredSession | undefined> {
    const stored = await load(key);
    if (!stored || hasExpired(stored)) return undefined;
    inUse.seen(key);
    const isDue = isSessionId(key) && !isBeingChanged(key) && lifetime.isDue(stored, writtenAt.get(key));
    // The session has been read, and its next use tries again.
    if (isDue) await oneAtATime(key, () => renew(key, stored, lifetime)).catch(() => {});
    return stored;
  }

  async function renew(key: string, found: StoredSession, lifetime: SessionLifetime): Promise<void> {
    const stored = backend.swap ? found : await load(key);
    if (stored?.text === found.text) await write(key, stored.text, lifetime.expiryOf(stored.text), stored);
  }

  async function getItem(key: string): Promise<string | null> {
    const text = (await read(key, usual))?.text;
    return text === undefined || noteIn(text) ? null : text;
  }

  async function setItem(key: string, text: string, call?: { ttl?: number }): Promise<void> {
    if (typeof text !== 'string') throw refusal('A session record must be a string.');
    const expiresAt = usual.expiryOf(text, call?.ttl);
    await ((expiresAt ?? Infinity) <= Date.now() ? remove(key) : write(key, text, expiresAt, 'any'));
  }

  function recordsFor(cookieMaxAge?: number): Records {
    const lifetime = new SessionLifetime(ttl, cookieMaxAge);
    return {
      read: async (id) => (inUse.stateOf(id) === 'removed' ? undefined : read(id, lifetime)),
      write: (id, text, over) => write(id, text, lifetime.expiryOf(text), over ?? 'missing'),
      remove: removeItem,
      isAtomic: backend.swap !== undefined,
      isConsistent: Boolean(backend.swap ?? backend.replace),
    };
  }

  /** Each step has its own deadline, as there may be many. Expired records are listed until they are deleted. */
  async function* storedKeys(base = ''): AsyncGenerator<string> {
    const listing = (async function* () {
      yield* await backend.keys(root + base);
    })();
    for (;;) {
      const { done, value } = await reach('list', () => listing.next(), []);
      if (done) return;
      if (value !== undefined && (root || isSessionId(value))) yield value.slice(root.length);
    }
  }

  async function getKeys(base?: string): Promise<string[]> {
    const keys = new Set<string>();
    for await (const key of storedKeys(base)) keys.add(key);
    return [...keys];
  }

  // Outside `<prefix>:`, so that no listing shows it.
  const cursorKey = `${prefix || 'routecache'}.sweep`;
  const sweptKey = `${prefix || 'routecache'}.swept`;
  const records: Sweepable = {
    keys: getKeys,
    async removeIfExpired(key) {
      const stored = await load(key);
      if (!stored || !hasExpired(stored)) return false;
      await remove(key);
      return true;
    },
    readCursor: async () => (await reach('read', () => backend.get(cursorKey)))?.text,
    writeCursor: (text) =>
      reach('write', () => (text ? backend.set(cursorKey, text, undefined) : backend.delete(cursorKey))),
    async takeTurn(untilMs) {
      const last = await reach('read', () => backend.get(sweptKey));
      if (last && !hasExpired(last)) return false;
      await reach('write', () => backend.set(sweptKey, 'RCS1', untilMs));
      return true;
    },
  };
  const sweeper = new Sweeper(records);

  return {
    name,
    [RECORDS]: recordsFor,
    getItem,
    setItem,
    removeItem,
    getKeys,
    hasItem: async (key) => (await getItem(key)) !== null,
    clear: async (base) => inParallel(await getKeys(base), removeItem),
    sweep: (options) => sweep(records, options),
  } as SessionStorage;
}

/** Makes the default export of a session driver's entrypoint from a backend. */
export function defineSessionDriver<
  Options extends SessionOptions = SessionOptions,
  Given extends Rules = RulesBeyond<Options, SessionOptions>,
>(
  definition: SessionDefinition<Options & OptionsOf<Given>, Given>,
): SessionFactory<Options & OptionsOf<Given>> {
  const { name } = definition;
  return (options = {} as never) => {
    checkOptions(name, options, { ...sessionRules, ...definition.options });
    const settings = { ...options, timeoutMs: options.timeoutMs ?? 5000 };
    return createDriver(name, throughSeam('session-backend', definition.backend(settings)), settings);
  };
}
