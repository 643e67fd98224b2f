import { mkdtemp, rm } from 'node:fs/promises';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineTarget, type Target } from '@routecache/conformance';
import {
  CDN_GAPS,
  type CdnProfile,
  cdnBackend,
  serveReply,
  standardStaleWindows,
  tagList,
} from '@routecache/conformance/backends';
import { cache, session } from './index.js';
import { scenarios, setups } from './setups.js';

/** Where the vendor's docs are silent, take the reading that is least kind to the provider. */
const profile: CdnProfile = {
  controlHeaders: ['cdn-cache-control', 'cache-control'],
  tagHeaders: ['cache-tag'],
  hiddenHeaders: ['cdn-cache-control', 'cache-tag'],
  statusHeader: (outcome) => ['x-cache', outcome],
  keyOf: ({ url }) => url.href,
  staleWindows: standardStaleWindows,
  tags: { caseSensitive: false, maxCount: 500, accepts: (tag) => tag.length <= 1024 },
  purge: {
    read({ method, path, headers, authorized, body }) {
      if (!authorized) return { status: 401 };
      if (method !== 'POST' || path !== '/purge') return { status: 404 };
      if (headers.get('content-type') !== 'application/json') return { status: 415 };
      const tags = tagList(body.tags, 100);
      return tags ? { tags, soft: body.soft === true } : { status: 400 };
    },
    accepted: { status: 200 },
  },
};

const cdn = defineTarget({
  provider: '{{provider}}',
  name: 'cdn',
  evidence: 'model',
  cache,
  // The option is required, and the kit calls the helper once before the model has a port.
  options: { api: 'http://127.0.0.1:0' },
  integration: { module: new URL('./index.js', import.meta.url), options: { session: false } },
  has: ['cdn-soft-purge'],
  lacks: CDN_GAPS,
  // Add each refusal of your API, with what the site's owner must then be told.
  async setups(sandbox) {
    const answering = async (status: number) => ({ api: (await sandbox.own(serveReply(status))).origin });
    const env = { CDN_PURGE_TOKEN: 'secret' };
    return [
      { options: await answering(204), env },
      { options: await answering(204), error: /CDN_PURGE_TOKEN is not set.*may purge/ },
      { options: await answering(403), env, error: 'The purge API answered 403' },
    ];
  },
  start: cdnBackend(profile, {
    connect: ({ api, token }) => ({ options: { api }, env: { CDN_PURGE_TOKEN: token } }),
  }),
});

/** A target of its own, since an outage of the CDN is none of the sessions' backend. */
const sessions = defineTarget({
  provider: '{{provider}}',
  name: 'sessions',
  session,
  has: ['shared-sessions'],
  // For a backend on a network, give the connection a `link` instead, so that the kit can cut it.
  lacks: { link: 'SQLite is a file, with no connection to cut.' },
  setups,
  scenarios,
  async start() {
    const folder = await mkdtemp(join(tmpdir(), 'conformance-'));
    const file = join(folder, 'test.sqlite');
    return {
      connect: (prefix) => ({ sessionOptions: { file, prefix } }),
      stop: () => rm(folder, { recursive: true, force: true }),
    };
  },
});

const targets: Target[] = [cdn, sessions];

export default targets;
