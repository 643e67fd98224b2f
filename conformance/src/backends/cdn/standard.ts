import type { TargetDefinition } from '../../target.ts';
import { startEdge } from './edge.ts';
import { EdgeStore } from './edge-store.ts';
import { CDN_GAPS } from './gaps.ts';
import { type CdnProfile, standardStaleWindows } from './profile.ts';

/** A CDN that knows the headers which Astro sends by default: `CDN-Cache-Control` (RFC 9213) and `Cache-Tag`. */
const standardProfile: CdnProfile = {
  controlHeaders: ['cdn-cache-control', 'cache-control'],
  tagHeaders: ['cache-tag'],
  hiddenHeaders: ['cdn-cache-control', 'cache-tag'],
  statusHeader: (outcome) => ['x-cache', outcome],
  keyOf: ({ url }) => url.href,
  // RFC 9111, section 3.5.
  refuses: (_response, { headers }, directives) =>
    headers.has('authorization') &&
    !['public', 's-maxage', 'must-revalidate'].some((name) => directives.has(name)),
  staleWindows: standardStaleWindows,
  tags: { caseSensitive: false, maxCount: 1000, accepts: () => true },
  purge: { read: () => ({ status: 404 }), accepted: { status: 200 } },
};

/** For a provider that only sets headers, and brings no target of its own. */
export const BEHIND_STANDARD_CDN: Pick<TargetDefinition, 'evidence' | 'lacks' | 'start'> = {
  evidence: 'model',
  lacks: CDN_GAPS,
  start: async () => ({
    connect: () => ({
      withoutPurgeApi: true,
      front: (origin) => startEdge(standardProfile, new EdgeStore(standardProfile), origin),
    }),
    stop: async () => {},
  }),
};
