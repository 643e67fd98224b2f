import type { Connection } from '../backends/backend.ts';
import type { Case } from '../cases/case.ts';
import { selectCases } from '../cases/index.ts';
import type { HostName } from '../hosts/name.ts';
import type { Parts } from '../parts/parts.ts';
import {
  type Capability,
  hasCache,
  hasSessions,
  type Observed,
  type Offered,
  type Target,
} from '../target.ts';

/** A case that waits out this much lag has missed the moment at which a page of one second ends. */
const LONG_LAG_MS = 500;

const IN_REACH = "in the kit's own process, where `--host sdk` runs a site on Node.";

const UNLESS_PRESENT: Record<Offered | Observed, string> = {
  'shared-store': 'The provider has no store that instances share.',
  'shared-sessions': 'Each instance has sessions of its own.',
  'size-options': 'The provider has no `max` or `maxBytes`; its backend bounds its size.',
  'local-tier': 'No single call to the backend renews the pages that an instance keeps in memory.',
  'purge-log': 'The backend cannot tell an instance what was purged.',
  'soft-purge': 'The provider has no store that can make pages stale.',
  listing: 'The store cannot list its pages.',
  runtime: 'The provider only sets headers; a CDN does the storing.',
  'local-site': "The kit cannot choose a deployed site's options, instances or host names, or read its log.",
  'before-cache': 'In Astro, only an integration runs the code before the cache, and the target has none.',
  'bare-site':
    "On the kit's own server a provider with no integration cannot tell what a page read, and this CDN stores nothing that may depend on a cookie.",
  islands: 'Server islands are keyed by the integration, so they need one, and `--host astro`.',
  cdn: 'The provider stores responses itself.',
  storeless: 'The provider has a store, of its own or behind its CDN.',
  'rate-limit': 'The backend has no known limit on purges.',
  sessions: 'The target has no session driver.',
  link: 'There is no link to a backend that the kit can break.',
  'backend-link':
    'Not checked: that the methods throw when a backend fails. If there is one, give the target a `link` to it.',
  'store-part': `There is no store made with the SDK's builders ${IN_REACH}`,
  'key-value-part': `There is no backend of \`keyValueStore\` ${IN_REACH}`,
  'session-part': `There is no backend of \`defineSessionDriver\` ${IN_REACH}`,
  'optional-method': 'The store leaves out the optional method.',
  'short-lag': 'The backend lags for longer than the moment in which the fault would show.',
  'exact-clock': "The cache's clock has steps that are longer than the moment in which the fault would show.",
  corruption: 'There are no stored entries that the kit can reach.',
  'mark-corruption': 'There are no purge marks that a crash could leave half written.',
  sweep: 'The provider need not look for expired pages; its backend or its size limit removes them.',
  'cdn-query': "The provider cannot leave parameters out of a CDN's key.",
  'cdn-soft-purge': 'The provider has no CDN whose pages it can make stale.',
  eviction: 'There are no purge marks that the kit can evict.',
  'former-driver': 'No earlier driver wrote to this backend.',
  expiry: "The kit cannot move the backend's clock.",
  'small-backend': 'The kit cannot start a backend with little room.',
  credentials: 'There are no credentials that the kit can get wrong.',
  setups: 'The target lists no `setups`, which run with `--host sdk`.',
  scenarios: 'The target lists no `scenarios`, which run with `--host sdk`.',
  'cdn-model': 'There is no model of a CDN, whose own headers and limits the kit would know.',
  'purge-api':
    'The kit does not know this CDN\'s purge API. To test purges, give it a profile: see "Testing a CDN" in docs/conformance.md.',
};

export type Gaps = Partial<Record<Capability, string>>;

/** Why a target lacks each capability that it lacks. What can be seen is never taken from a declaration. */
export function gapsOf(
  target: Target,
  connection: Connection,
  { isRuntime, isLocal, host, parts }: { isRuntime: boolean; isLocal: boolean; host: HostName; parts: Parts },
): Gaps {
  const observed: Record<Observed, unknown> = {
    runtime: isRuntime,
    cdn: !isRuntime,
    'local-site': isLocal,
    'before-cache': host !== 'astro' || target.integration,
    'bare-site': host !== 'astro' || !target.lacks?.['cookie-bypass'],
    islands: host === 'astro' && target.integration,
    'short-lag': (target.lagMs ?? 0) < LONG_LAG_MS,
    'exact-clock': !target.clockMs,
    'rate-limit': connection.rateLimit,
    sessions: hasSessions(target),
    link: connection.link,
    // A store behind a CDN is judged on its own target.
    'store-part': !connection.front && parts.store,
    'key-value-part': !connection.front && parts.keyValue,
    storeless: !isRuntime && !parts.store,
    'session-part': parts.sessions,
    // Only a case can tell that these are there. It asks for the reason if they are not.
    'backend-link': false,
    'optional-method': false,
    corruption: connection.corruptEntries,
    'mark-corruption': connection.corruptMarks,
    sweep: connection.countPages,
    eviction: connection.evictMarks,
    'former-driver': connection.formerDriver,
    expiry: connection.passTime,
    'small-backend': connection.moveToSmallBackend,
    credentials: connection.badCredentials,
    setups: host === 'sdk' && target.setups,
    scenarios: host === 'sdk' && target.scenarios,
    'cdn-model': connection.cdn,
    'purge-api': !connection.withoutPurgeApi,
  };
  const gaps: Gaps = { ...target.lacks };
  for (const [name, reason] of Object.entries(UNLESS_PRESENT) as [Offered & Observed, string][]) {
    const present = observed[name] || target.has?.includes(name);
    Object.assign(gaps, { [name]: present ? undefined : (gaps[name] ?? reason) });
  }
  return gaps;
}

export function missingFor({ needs = [], site = {} }: Case, gaps: Gaps): Capability | undefined {
  const picksItsSite = site.options ?? site.sessionOptions ?? site.instances ?? site.bare ?? site.beforeCache;
  const needsControl = picksItsSite || needs.some((need) => need.startsWith('shared-'));
  return [
    ...needs,
    ...(site.bare ? (['bare-site'] as const) : []),
    ...(needsControl ? (['local-site'] as const) : []),
  ].find((capability) => gaps[capability] !== undefined);
}

/** A session driver on its own is not a cache that lacks things, so the cache's cases are no part of its run. */
export function casesFor(target: Target, cases: Case[]): Case[] {
  const listed = target.only && selectCases(target.only);
  const isOfSessions = (id: string): boolean =>
    /^(?:sessions\/|setups\/|(?:contract|processes)\/session)/.test(id);
  return cases.filter(
    ({ id }) => listed?.some((each) => each.id === id) ?? (hasCache(target) || isOfSessions(id)),
  );
}
