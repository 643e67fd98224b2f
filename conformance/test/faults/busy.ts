import { exchangeOf } from '../../../sdk/src/exchange/exchange.ts';

/** Adds soft purges and a local tier to the shared store. `wrong` returns methods that replace those. */
export const withSoftPurges = (wrong = () => ({})) => ({
  has: ['soft-purge', 'local-tier'],
  store(store, database, namespace) {
    const named = (name) => `${namespace}:${name}`;
    const correct = {
      ...store,
      async read(key) {
        const page = database.pages.get(named(key));
        const { softPurgedAt } = page ?? {};
        return {
          ...(await store.read(key)),
          softPurgedMsAgo: softPurgedAt && performance.now() - softPurgedAt,
        };
      },
      async *labels() {
        for await (const label of store.labels()) {
          const { softPurgedAt } = [...database.pages.values()].find((page) => page.label === label);
          yield softPurgedAt ? `${label} ${Math.floor(performance.now() - softPurgedAt)}` : label;
        }
      },
      async softPurge(purged, { isLogged = true } = {}) {
        const marks = purged.map(named);
        if (isLogged) for (const mark of marks) database.purges.set(mark, ++database.time);
        for (const page of database.pages.values())
          if (page.seen.some(([mark]) => marks.includes(mark))) page.softPurgedAt ??= performance.now();
      },
      localTier: {
        purgedSince: async (stamp) => ({
          marks: [...database.purges]
            .filter(([mark, time]) => time > stamp && mark.startsWith(namespace))
            .map(([mark]) => mark.slice(namespace.length + 1)),
          stamp: database.time,
        }),
      },
    };
    return { ...correct, ...wrong(correct, database, named, store) };
  },
});

export const correctSoft = withSoftPurges();

/** `change` gets the record of each request that is about to render. */
const beforeRender = (change) => ({
  provider: (provider) => ({
    ...provider,
    onRequest: (context, next) =>
      provider.onRequest(context, () => {
        change(exchangeOf(context.request));
        return next();
      }),
  }),
});

/** Changes the engine, which the provider keeps to itself, before its first render. */
function changesEngine(change) {
  const changed = new WeakSet();
  return beforeRender(({ visit }) => {
    const { engine } = visit();
    if (!changed.has(engine)) change(engine);
    changed.add(engine);
  });
}

const changesStore = (change) => changesEngine(({ store }) => Object.assign(store, change({ ...store })));

export default {
  'purges hard when it has promised a soft purge': {
    ...withSoftPurges(() => ({ softPurge: undefined })),
    fails: [
      'soft-purges/one-refresh',
      'soft-purges/by-path',
      'soft-purges/everything',
      'soft-purges/variants',
      'soft-purges/stale-if-error',
    ],
  },
  'ignores a soft purge': {
    store: () => ({ softPurge: async () => {} }),
    fails: ['soft-purges/never-ignored'],
  },
  'keeps soft purges out of its log': {
    ...withSoftPurges((store) => ({ softPurge: (marks) => store.softPurge(marks, { isLogged: false }) })),
    fails: ['soft-purges/during-render'],
  },
  'tells no local tier of a purge': {
    ...withSoftPurges(() => ({ localTier: { purgedSince: async (stamp) => ({ marks: [], stamp }) } })),
    fails: ['soft-purges/instances'],
  },
  'serves a page as fresh after a soft purge': {
    ...withSoftPurges((store) => ({
      read: async (key) => ({ ...(await store.read(key)), softPurgedMsAgo: undefined }),
    })),
    fails: ['soft-purges/histories'],
  },
  'lets a soft purge undo a hard one': {
    ...withSoftPurges((store, { pages, marks }, named) => ({
      async softPurge(purged) {
        for (const mark of purged.map(named)) {
          if (!marks.has(mark)) marks.set(mark, 'made anew');
          for (const { seen } of pages.values())
            for (const pair of seen) if (pair[0] === mark) pair[1] = marks.get(mark);
        }
        await store.softPurge(purged);
      },
    })),
    fails: ['soft-purges/hard-wins', 'soft-purges/hard-stays'],
  },
  'serves any page for a minute after a soft purge': {
    ...correctSoft,
    ...changesStore((store) => ({
      async read(key) {
        const found = await store.read(key);
        return found.softPurgedMsAgo ? { ...found, value: { ...found.value, swr: 60 } } : found;
      },
    })),
    fails: ['soft-purges/own-end'],
  },
};
