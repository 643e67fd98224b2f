// Faults in what instances share, and in how an outage is met.
import { correctStore } from './shared-fault.ts';

const ownPerInstance = (...parts) => ({
  database: (shared) => ({ ...shared, ...Object.fromEntries(parts.map((part) => [part, new Map()])) }),
});

export default {
  'shares nothing between instances': {
    ...ownPerInstance('pages', 'marks', 'purges', 'records'),
    fails: [
      'instances/shared-pages',
      'instances/page-begins-to-vary',
      'instances/purge',
      'builds/purges-span',
      'sessions/instances',
    ],
  },
  "knows only of its own instance's purges during a render": {
    store(store, database) {
      let purgedHere = 0;
      return {
        purge: (marks) => store.purge(marks).then(() => (purgedHere = database.time)),
        write: (key, value, terms) =>
          store.write(key, value, purgedHere ? terms : { ...terms, stamp: Infinity }),
      };
    },
    fails: ['instances/purge-during-render'],
  },
  'claims no render': {
    store: () => ({ claim: undefined, release: undefined }),
    fails: ['instances/one-refresh', 'instances/one-cold-render'],
  },
  'never releases a claim': {
    store: () => ({ release: async () => {} }),
    fails: ['instances/claim-runs-out'],
  },
  'renews its lease without asking the store': {
    store: () => ({ localTier: { purgedSince: async (stamp) => ({ marks: [], stamp }) } }),
    fails: ['instances/purge-of-a-busy-page', 'outages/cut-off'],
  },
  "orders purges by the instances' clocks": {
    store: (store, { purges }, namespace) => ({
      read: async (key) => ({ ...(await store.read(key)), stamp: Date.now() }),
      async purge(marks) {
        await store.purge(marks);
        for (const mark of marks) purges.set(`${namespace}:${mark}`, Date.now());
      },
    }),
    fails: ['instances/clock-behind', 'instances/clock-ahead'],
  },
  'ignores the build': {
    config: ({ build, ...options }) => options,
    fails: ['builds/start-clean'],
  },
  'ignores the prefix': {
    config: ({ prefix, ...options }) => options,
    fails: ['builds/prefix', 'sessions/builds-and-sites', 'sessions/former-driver'],
  },
  'swallows a failed purge': {
    provider: (provider) => ({ invalidate: (input) => provider.invalidate(input).catch(() => {}) }),
    fails: ['outages/refused', 'outages/throttled', 'outages/failing'],
  },
  'waits for its store for ever': {
    config: (options) => ('build' in options ? { ...options, storeTimeoutMs: 600_000 } : options),
    fails: ['outages/stalled'],
  },
  'tries its store at every visit': {
    provider: (provider, link) => ({
      onRequest: (context, next) =>
        link.pass(async () => {}).then(() => provider.onRequest(context, next), next),
    }),
    fails: ['outages/skipped', 'outages/coalesced'],
  },
  'gives its store up at the first failure': {
    store(store) {
      let failure: Promise<never> | undefined;
      return {
        read: (key) => failure ?? store.read(key).catch((error) => (failure = Promise.reject(error))),
      };
    },
    fails: ['outages/recovery'],
  },
  'stores a page again, unpurgeable, when the reply is lost': {
    store: (store, database, namespace) => ({
      write: (key, value, terms) =>
        store
          .write(key, value, terms)
          .catch(() => correctStore(database, namespace).write(key, value, { ...terms, marks: [] })),
    }),
    fails: ['outages/lost-reply'],
  },
  'logs every failure': {
    provider: (provider, link) => ({
      onRequest(context, next) {
        if (link.fault) context.logger.warn('The store failed.');
        return provider.onRequest(context, next);
      },
    }),
    fails: ['outages/logs'],
  },
  'takes a damaged entry for an outage': {
    store(store) {
      const written = new Map();
      return {
        write: (key, value, terms) => store.write(key, written.set(key, value).get(key), terms),
        async read(key) {
          const found = await store.read(key);
          if (found.value && found.value !== written.get(key)) throw new Error('Cannot parse the entry.');
          return found;
        },
      };
    },
    fails: ['outages/corrupt-entries'],
  },
  'takes a missing mark for "never purged"': {
    database: (shared) => Object.assign(Object.create(shared), { floors: new Map() }),
    fails: ['outages/evicted-marks'],
  },
};
