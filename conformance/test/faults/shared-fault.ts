import { randomUUID } from 'node:crypto';
import { defineSessionDriver, defineSharedProvider } from '@routecache/sdk';
import { Link } from '../../src/backends/link.ts';
import { defineTarget } from '../../src/target.ts';

const same = (value) => value;

/** A database in this process. As in Redis, a page needs its marks to exist, and a purge deletes them. */
function createDatabase() {
  return {
    pages: new Map(),
    marks: new Map(),
    purges: new Map(),
    claims: new Map(),
    records: new Map(),
    time: 0,
    floors: new Map(),
    /** By key: the seconds that a page has left. */
    ttls: new Map(),
  };
}

export function correctStore(database, namespace) {
  const { pages, marks, purges, claims, floors } = database;
  const named = (name) => `${namespace}:${name}`;
  return {
    async read(key) {
      const page = pages.get(named(key));
      const live = page?.seen.every(([mark, version]) => marks.get(mark) === version);
      return { value: live ? page.value : undefined, stamp: database.time };
    },
    async write(key, value, terms) {
      claims.delete(named(key));
      const names = terms.marks.map(named);
      if (names.some((mark) => (purges.get(mark) ?? floors.get(namespace) ?? 0) > terms.stamp)) return false;
      for (const mark of names) if (!marks.has(mark)) marks.set(mark, randomUUID());
      pages.set(named(key), {
        value,
        label: terms.label,
        expiresAt: Date.now() + terms.ttl * 1000,
        seen: names.map((mark) => [mark, marks.get(mark)]),
      });
      database.ttls.set(named(key), terms.ttl);
      return true;
    },
    delete: async (key) => void pages.delete(named(key)),
    async purge(purged) {
      for (const mark of purged.map(named)) {
        marks.delete(mark);
        purges.set(mark, ++database.time);
      }
    },
    async *labels() {
      for (const [key, { label }] of pages) {
        if (
          label &&
          key.startsWith(namespace) &&
          (await correctStore(database, namespace).read(key.split(':')[1])).value
        )
          yield label;
      }
    },
    release: async (key) => void claims.delete(named(key)),
    async claim(key, ttlMs) {
      if (claims.get(named(key)) > performance.now()) return false;
      return Boolean(claims.set(named(key), performance.now() + ttlMs));
    },
  };
}

const correctBackend = ({ records }) => ({
  get: async (key) => records.get(key),
  set: async (key, text, expiresAt) => void records.set(key, { text, expiresAt }),
  delete: async (key) => void records.delete(key),
});

const through = (link, methods) =>
  Object.fromEntries(
    Object.entries(methods).map(([name, method]) => [
      name,
      name === 'labels' ? method : method && ((...given) => link.pass(() => method(...given))),
    ]),
  );

/**
 * A provider and a session driver on a shared database, with one thing wrong. The hooks of `fault`:
 *
 * - has: what else the target declares
 * - corruptMark, neverSweeps: what comes of a half-written purge, and of an expired page
 * - config: the options of both
 * - database: what an instance takes for the database
 * - store, provider, backend, driver: return methods that replace those of the correct one
 */
export function sharedTarget(fault) {
  const shared = createDatabase();
  const { config = same, database = same } = fault;
  const withFault = (hook, correct, ...more) => ({ ...correct, ...fault[hook]?.(correct, ...more) });

  function factory({ link, ...options }) {
    const seen = database(shared);
    const store = (_options, namespace) =>
      withFault('store', through(link, correctStore(seen, namespace)), seen, namespace);
    return withFault(
      'provider',
      defineSharedProvider({ name: 'faulty', options: {}, store })(config(options)),
      link,
    );
  }

  function sessionFactory({ link, ...options }) {
    const seen = database(shared);
    const keys = (prefix) => [...seen.records.keys()].filter((key) => key.startsWith(prefix));
    const backend = () =>
      withFault('backend', {
        ...through(link, correctBackend(seen)),
        keys,
        async replace(key, ...rest) {
          if (await this.get(key)) await this.set(key, ...rest);
        },
      });
    const create = () => defineSessionDriver({ name: 'faulty', options: {}, backend })(config(options));
    return withFault('driver', create(), create, seen);
  }

  function connect(prefix) {
    const link = new Link();
    const ours = (map) => [...map].filter(([key]) => key.startsWith(prefix));
    return {
      options: { prefix },
      sessionOptions: { prefix },
      liveOptions: { link },
      link,
      formerDriver: { setItem: async (id, text) => shared.records.set(`${prefix}:${id}`, { text }) },
      async corruptEntries(damage) {
        // A sweep removes a damaged page as it does an expired one.
        for (const [, page] of ours(shared.pages))
          Object.assign(page, { value: damage(page.value), expiresAt: 0 });
      },
      async corruptMarks() {
        for (const [mark] of ours(shared.purges)) fault.corruptMark?.(shared, mark);
      },
      async countPages() {
        return ours(shared.pages).filter(([, { expiresAt }]) => fault.neverSweeps || expiresAt > Date.now())
          .length;
      },
      async passTime(seconds) {
        for (const [key, ttl] of ours(shared.ttls)) if (ttl <= seconds) shared.pages.delete(key);
        return ours(shared.pages).length;
      },
      async evictMarks() {
        for (const map of [shared.marks, shared.purges]) for (const [key] of ours(map)) map.delete(key);
        shared.floors.set(`${prefix}.cache`, ++shared.time);
      },
    };
  }

  return defineTarget({
    provider: 'faulty',
    cache: (options) => ({ entrypoint: 'unused', config: { build: randomUUID(), ...options } }),
    factory,
    sessionFactory,
    has: ['shared-store', 'shared-sessions', 'listing', ...(fault.has ?? [])],
    start: async () => ({ connect, stop: async () => {} }),
  });
}
