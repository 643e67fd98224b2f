// A driver's records, as a request's session uses them. Ours can do more than Astro's contract says.
import type { SessionDriver } from '../contract/types.ts';
import type { StoredSession } from './backend.ts';

export interface Records {
  read(id: string): Promise<StoredSession | undefined>;
  /** Writes in the place of what `read` gave. It resolves false if it can tell that this is no longer there. */
  write(id: string, text: string, over: StoredSession | undefined): Promise<boolean>;
  remove(id: string): Promise<void>;
  /** `write` can always tell. */
  isAtomic: boolean;
  /** A read never misses a record that exists. */
  isConsistent: boolean;
}

/** What a site's host knows of its sessions, and a driver does not. */
export interface SiteSessions {
  /** In seconds. */
  cookieMaxAge?: number;
  /** The driver that the site had before this one. */
  former?: SessionDriver;
}

/** A registered symbol, since a host and a driver may load separate copies of this module. */
export const RECORDS: unique symbol = Symbol.for('routecache.records');

/** unstorage's drivers need a second argument, and some hand a record back parsed. */
type Loose = Record<keyof SessionDriver, (key: string, ...rest: unknown[]) => unknown>;

function plainRecords(driver: SessionDriver): Records {
  const loose = driver as unknown as Loose;
  return {
    async read(id) {
      const found = (await loose.getItem(id, {})) ?? undefined;
      return found === undefined
        ? undefined
        : { text: typeof found === 'string' ? found : JSON.stringify(found) };
    },
    async write(id, text) {
      await loose.setItem(id, text, {});
      return true;
    },
    remove: async (id) => void (await loose.removeItem(id, {})),
    isAtomic: false,
    isConsistent: false,
  };
}

/** A session that only `former` has is moved at its next use. */
function withFormer(records: Records, former: Records): Records {
  // The old backend may be gone for good, which must not fail each request with an unknown cookie.
  const inFormer = (id: string): Promise<StoredSession | undefined> => former.read(id).catch(() => undefined);
  return {
    ...records,
    async read(id) {
      const found = await records.read(id);
      if (found) return found;
      const old = await inFormer(id);
      if (old) {
        await records.write(id, old.text, undefined);
        await former.remove(id);
      }
      // Also if neither had it, since another request may have moved it between the two reads.
      return records.read(id);
    },
    async remove(id) {
      if (await inFormer(id)) await former.remove(id);
      await records.remove(id);
    },
  };
}

export function recordsOf(driver: SessionDriver, { cookieMaxAge, former }: SiteSessions): Records {
  const ours = (driver as { [RECORDS]?(cookieMaxAge?: number): Records })[RECORDS];
  const records = ours?.(cookieMaxAge) ?? plainRecords(driver);
  return former ? withFormer(records, plainRecords(former)) : records;
}
