// Faults in how headers and options are read, and in what the cache says of itself.
import { withHeaders, without, withUrl } from './fault.ts';

const changesHeader = (name, change) =>
  withHeaders((headers) => headers.has(name) && headers.set(name, change(headers.get(name))));
const withOptions = (options) => ({ config: (config) => ({ ...config, ...options }) });

export default {
  'lists pages without their tags': {
    status: ({ pages }) => ({ pages: () => [...pages()].map((page) => ({ ...page, tags: [] })) }),
    fails: ['status/listing'],
  },

  'always compresses': { ...withOptions({ compress: true }), fails: ['compression/off'] },
  'takes the last of a repeated directive': {
    incoming: changesHeader('cdn-cache-control', (control) => control.split(',').reverse().join()),
    fails: ['http/any-lifetime'],
  },
  'serves the first of several ranges': {
    request: changesHeader('range', (range) => range.split(',')[0]),
    fails: ['http/any-range'],
  },
  'reads only the first tag in If-None-Match': {
    request: changesHeader('if-none-match', (held) => held.split(', ')[0]),
    fails: ['http/any-etag'],
  },
  'lets browsers guess a lifetime': {
    outgoing: without('cache-control'),
    fails: ['http/browsers-ask-again'],
  },

  'has room for one page fewer': {
    config: ({ max, ...config }) => ({ ...config, max: max && max - 1 }),
    fails: ['limits/room-after-a-purge'],
  },
  'takes an expired page for a live one when it makes room': {
    store: (store) => ({ write: (key, entry, terms) => store.write(key, entry, { ...terms, ttl: 3600 }) }),
    fails: ['limits/room-after-expiry'],
  },
  "does not count a page's tags towards its size": {
    store: (store) => ({
      write: (key, entry, terms) => store.write(key, entry, { ...terms, marks: terms.marks.slice(0, 3) }),
    }),
    fails: ['limits/tags-take-room'],
  },
  'takes a full URL for a path': {
    purge: (input) => ({ ...input, path: input.path?.replace(/^http/i, '/http') }),
    fails: ['paths/any-spelling'],
  },
  'keys on the port': {
    request: changesHeader('x-forwarded-host', (host) => host.replace(/:(\d+)$/, '-$1')),
    fails: ['keys/instances-of-one-site'],
  },
  'filters the query of every route': {
    request: withUrl((url) => url.searchParams.delete('gclid')),
    fails: ['keys/whole-query'],
  },
  'never replaces the index of variants': {
    store: (store) => ({
      write: async (key, entry, terms) =>
        store.peek(key)?.kind === 'variants' || store.write(key, entry, terms),
      delete: async () => {},
    }),
    fails: ['keys/vary-changes'],
  },

  'gives up on a render after a millisecond': {
    ...withOptions({ renderTimeoutMs: 1 }),
    fails: ['crowds/after-one-failure'],
  },
  'takes Remote-User for any header': {
    request: without('remote-user'),
    fails: ['reads/common-credentials'],
  },
  'does not notice the cookie sid': {
    reads: (inputs) => inputs.filter((input) => input !== 'cookie:sid'),
    fails: ['reads/cookie-under-another-query'],
  },
};
