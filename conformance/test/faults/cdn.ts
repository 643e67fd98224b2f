// Faults in CDN providers, on the model of a plain CDN.
import assert from 'node:assert/strict';
import { backendFailed, defineCdnProvider, option } from '@routecache/sdk';
import { internalsOf, withInternals } from '../../../sdk/src/contract/internals.ts';
import { CDN_GAPS, cdnBackend, serveReply, standardStaleWindows } from '../../src/backends/index.ts';
import { defineTarget } from '../../src/target.ts';
import { buffered, withHeaders } from './fault.ts';

export const plainProfile = {
  controlHeaders: ['edge-control', 'cache-control'],
  tagHeaders: ['edge-tags'],
  hiddenHeaders: ['edge-control', 'edge-tags'],
  statusHeader: (outcome) => ['edge-status', outcome],
  keyOf: ({ url }) => url.origin + url.pathname,
  variantOf: ({ url }, first) =>
    first.has('edge-query') ? url.searchParams.get(first.get('edge-query')) : url.search,
  staleWindows: standardStaleWindows,
  tags: { caseSensitive: false, maxCount: 100, accepts: (tag) => tag.length <= 256 },
  purge: {
    read: ({ body }) => body,
    accepted: { status: 200, body: { purged: true } },
    rate: { calls: 100, windowMs: 60_000, per: 'site', exceeded: { status: 200, body: { purged: false } } },
  },
};

/** A provider with one thing wrong: `purged` judges the API's reply, `declares` tells the SDK the key, and `provider` changes the whole. */
export function cdnTarget({
  purged = (reply) => reply.purged,
  provider = (correct) => correct,
  tagsPerPage = 100,
  declares = (include) => include,
  isSoft = true,
}) {
  async function purge(api, call) {
    const reply = await fetch(api, { method: 'POST', body: JSON.stringify(call) });
    if (!purged(await reply.json())) throw backendFailed('faulty', 'Not purged', 'throttled');
  }
  const correct = defineCdnProvider({
    name: 'faulty',
    options: { api: option.url, query: option.query },
    platform: ({ api, query }) => ({
      keyedParameters: declares(query?.include),
      addHeaders: (headers) => query && headers.set('edge-query', query.include.join()),
      controlHeader: 'edge-control',
      tagHeader: 'edge-tags',
      limits: { tagsPerPage, tagsPerPurge: 50 },
      purge: (tags) => purge(api, { tags }),
      softPurge: (tags) => purge(api, { tags, soft: isSoft }),
    }),
  });
  return defineTarget({
    provider: 'faulty',
    factory: (options) => provider(correct(options)),
    has: ['cdn-query', 'cdn-soft-purge'],
    async setups(sandbox) {
      const { origin: api } = await sandbox.own(serveReply(200, '{"purged":true}'));
      const refusing = await sandbox.own(serveReply(200, '{"purged":false}'));
      return [
        { options: { api }, headers: { 'edge-tags': /,a$/ } },
        { options: { api: refusing.origin }, error: 'Not purged' },
      ];
    },
    scenarios: {
      async 'a page that opts out is not stored'(sandbox) {
        assert.equal((await sandbox.site().request({ cache: false })).get('edge-control'), 'no-store');
      },
    },
    lacks: CDN_GAPS,
    start: cdnBackend(plainProfile, { connect: ({ api }) => ({ options: { api } }) }),
  });
}

/** Changes the headers that the correct provider has chosen. */
export const changesHeaders = (change) => ({
  provider(correct) {
    const { finish, ...rest } = internalsOf(correct);
    const changed = async (...given) => withHeaders(change)(await finish(...given));
    return withInternals({ ...correct }, { ...rest, finish: changed });
  },
});

const changesTagHeader = (change) =>
  changesHeaders(
    (headers) => headers.has('edge-tags') && headers.set('edge-tags', change(headers.get('edge-tags'))),
  );

export default {
  'does not tell the SDK which parameters its key leaves out': {
    declares: () => undefined,
    fails: ['cdn/included-parameters', 'reads/parameter-outside-a-cdn-key'],
  },
  'sends tags only in its own spelling': {
    ...changesTagHeader((tags) => tags.replace(/,[^,]*#[^,]*/g, '')),
    fails: ['cdn/purge-at-the-vendor'],
  },
  'sends only three tags': {
    ...changesTagHeader((tags) => tags.split(',', 3).join()),
    fails: ['cdn/own-headers', 'cdn/long-tags', 'cdn/tag-spelling'],
  },
  'says nothing of a page that it does not cache': {
    ...changesHeaders(
      (headers) => headers.get('edge-control') === 'no-store' && headers.delete('edge-control'),
    ),
    fails: ['cdn/what-the-cdn-is-told', 'setups/scenarios'],
  },
  'holds every page back until it has rendered': {
    provider(correct) {
      const { finish, ...rest } = internalsOf(correct);
      return withInternals(
        { ...correct },
        { ...rest, finish: (...given) => finish(...given).then(buffered) },
      );
    },
    fails: ['cdn/streams-what-it-will-not-store'],
  },
  'never sees the response': {
    provider: ({ name, setHeaders, invalidate }) => ({ name, setHeaders, invalidate }),
    fails: ['cdn/own-s-maxage', 'cdn/own-s-maxage-and-session', 'answers/server-error', 'cookies/header'],
  },
  'drops a purge that follows another too soon': {
    provider(correct) {
      let last = 0;
      async function invalidate(input) {
        const isTooSoon = Date.now() - last < 1000;
        last = Date.now();
        if (!isTooSoon) await correct.invalidate(input);
      }
      return { ...correct, invalidate };
    },
    fails: ['cdn/burst-of-purges'],
  },
  'takes any reply for a purge': {
    purged: () => true,
    fails: ['cdn/purge-fails', 'cdn/purge-retries', 'cdn/rate-limit', 'setups/refused'],
  },
  'sends no tags': { ...changesTagHeader(() => ''), fails: ['setups/working'] },
  'purges hard when it is asked for a soft purge': { isSoft: false, fails: ['cdn/soft-purge'] },
};
