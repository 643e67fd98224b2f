// Faults at the edges: in what the owner is told, in unusual inputs, and under floods.
import upstash from '@routecache/provider-upstash/conformance';
import upstashFactory from '@routecache/provider-upstash/runtime';
import { internalsOf, withInternals } from '../../../sdk/src/contract/internals.ts';
import { withSoftPurges } from './busy.ts';
import { changesHeaders } from './cdn.ts';

const withOptions = (options) => ({ config: (config) => ({ ...config, ...options }) });

/** A store that refuses a late write only for the last few purges. */
function remembersFewPurges(store) {
  let hasForgotten = false;
  return {
    purge(marks) {
      hasForgotten ||= marks.length > 100;
      return store.purge(marks);
    },
    write: async (key, value, terms) =>
      store.write(key, value, hasForgotten ? { ...terms, stamp: (await store.read(key)).stamp } : terms),
  };
}

export const local = {
  'lists a redirect as any page': {
    status: ({ pages }) => ({ pages: () => [...pages()].map((page) => ({ ...page, status: undefined })) }),
    fails: ['status/listed-details'],
  },

  'forgets its purges in a flood': { store: remembersFewPurges, fails: ['purges/in-a-flood'] },
  'takes a refreshed page for a new one': {
    store: (store) => ({ write: (key, ...rest) => store.delete(key).then(() => store.write(key, ...rest)) }),
    fails: ['limits/refreshed-stays-busy'],
  },
  'takes no more than 100 pages': {
    store(store) {
      let writes = 0;
      return { write: async (...given) => ++writes > 100 || store.write(...given) };
    },
    fails: ['limits/room-for-newcomers'],
  },
};

export const shared = {
  'forgets its purges in a flood, in the backend': {
    has: ['purge-log'],
    store: remembersFewPurges,
    fails: ['purges/beyond-the-log'],
  },
  'swallows the error of a release': {
    store: (store) => ({ release: (key) => store.release(key).catch(() => {}) }),
    fails: ['outages/claim-is-released-later'],
  },
  'has no budget': { ...withOptions({ maxBytes: undefined }), fails: ['limits/larger-than-the-budget'] },
  'gives up on its backend after one failure': {
    store(store) {
      let failure: unknown;
      const remember = (error) => {
        failure = error;
        throw error;
      };
      return { read: (key) => (failure ? Promise.reject(failure) : store.read(key).catch(remember)) };
    },
    fails: ['outages/now-and-then'],
  },
  'lists a page as fresh after a soft purge': {
    ...withSoftPurges((_store, _database, _named, plain) => ({ labels: plain.labels })),
    fails: ['soft-purges/stale-since'],
  },
};

/** Only a real Redis has credentials and a limit on its memory. */
export const redisTarget = ({ factory = upstashFactory }) => ({
  ...upstash,
  integration: undefined,
  factory,
});

export const onRedis = {
  'leaves most of its room unused': {
    factory: (options) => upstashFactory({ ...options, maxBytes: 500_000 }),
    fails: ['limits/small-backend'],
  },
  'swallows the error of a purge': {
    factory(options) {
      const correct = upstashFactory(options);
      return { ...correct, invalidate: (input) => correct.invalidate(input).catch(() => {}) };
    },
    fails: ['outages/bad-credentials'],
  },
};

export const cdn = {
  'does not notice that it is throttled': { purged: () => true, fails: ['cdn/throttled-purges-merge'] },
  'sends its tags in lower case, and one window': {
    ...changesHeaders((headers) => {
      for (const name of ['edge-tags', 'edge-control'].filter((each) => headers.has(each)))
        headers.set(
          name,
          headers
            .get(name)
            .toLowerCase()
            .replace(/, stale-if-error=\d+/, ''),
        );
    }),
    fails: ['cdn/tag-encoding', 'cdn/stale-windows'],
  },
  'drops the stale window': {
    ...changesHeaders((headers) =>
      headers.set('edge-control', headers.get('edge-control').split(', stale')[0]),
    ),
    fails: ['cdn/own-terms'],
  },
  'leaves browsers to guess': {
    ...changesHeaders((headers) => headers.delete('cache-control')),
    fails: ['cdn/what-browsers-are-told'],
  },
  'keys every page on a credential': {
    ...changesHeaders((headers) => headers.append('vary', 'X-Api-Key')),
    fails: ['cdn/key-and-no-more', 'cdn/no-needless-vary'],
  },
  'sets headers as if for a guest': {
    provider: (correct) => ({
      ...correct,
      setHeaders: (options, request) => correct.setHeaders(options, new Request(request.url)),
    }),
    fails: ['cdn/headers-alone'],
  },
  'counts no hits as none': {
    provider(correct) {
      const { status, ...rest } = internalsOf(correct);
      return withInternals(
        { ...correct },
        { ...rest, status: { counts: () => ({ ...status.counts(), hits: 0 }) } },
      );
    },
    fails: ['cdn/counts'],
  },
  'takes every parameter to be in its key': {
    declares: () => undefined,
    fails: ['cdn/bypass-outside-the-key'],
  },
};
