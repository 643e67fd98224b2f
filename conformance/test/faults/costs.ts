// Faults in what a shared store costs: in calls, and in room.

const withTier = (purgedSince) => ({
  has: ['local-tier', 'purge-log'],
  store: (_store, database, namespace) => ({
    localTier: {
      async purgedSince(stamp) {
        const purged = [...database.purges].filter(
          ([mark, time]) => time > stamp && mark.startsWith(namespace),
        );
        return { marks: purgedSince(purged.map(([mark]) => mark.split(':')[1])), stamp: database.time };
      },
    },
  }),
});

export const correctTier = withTier((marks) => marks);

const withoutOption = (name) => ({ config: ({ [name]: _dropped, ...config }) => config });

export default {
  'drops its copies at each look at the purge log': {
    ...withTier(() => undefined),
    fails: ['costs/busy-pages'],
  },
  'drops all its copies at any purge': {
    ...withTier((marks) => (marks.length > 0 ? undefined : marks)),
    fails: ['costs/after-a-purge'],
  },
  'has no option `localTier`': {
    ...correctTier,
    ...withoutOption('localTier'),
    fails: ['costs/small-local-tier', 'costs/no-local-tier'],
  },
  'has no option `maxBytes`': { ...withoutOption('maxBytes'), fails: ['limits/shared-bytes'] },
  'pings its backend for each visit': {
    provider: (provider, link) => ({
      onRequest(context, next) {
        link.pass(async () => {}).catch(() => {});
        return provider.onRequest(context, next);
      },
    }),
    fails: ['costs/never-cached', 'costs/crowd-at-a-slow-backend'],
  },
  'counts no failed purge': {
    provider: () => ({ invalidate: () => Promise.reject(new Error('Not purged.')) }),
    fails: ['status/counts-in-an-outage'],
  },
};
