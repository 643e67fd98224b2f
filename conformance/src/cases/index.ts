import { SetupError } from '../errors.ts';
import { answers } from './answers.ts';
import { builds } from './builds.ts';
import type { Case } from './case.ts';
import { cdn } from './cdn.ts';
import { cdnHeaders } from './cdn-headers.ts';
import { cdnTerms } from './cdn-terms.ts';
import { compression } from './compression.ts';
import { contract } from './contract.ts';
import { cookies } from './cookies.ts';
import { costs } from './costs.ts';
import { crowds } from './crowds.ts';
import { directives } from './directives.ts';
import { everything } from './everything.ts';
import { freshness } from './freshness.ts';
import { generated } from './generated/index.ts';
import { http } from './http.ts';
import { anyHeader } from './http-any-header.ts';
import { input } from './input.ts';
import { instances } from './instances.ts';
import { keys } from './keys.ts';
import { limits } from './limits.ts';
import { pressure } from './limits-pressure.ts';
import { merge } from './merge.ts';
import { outages } from './outages.ts';
import { backendTroubles } from './outages-backend.ts';
import { paths } from './paths.ts';
import { privacy } from './privacy.ts';
import { anyVisitor } from './privacy-any-visitor.ts';
import { processes } from './processes.ts';
import { purges } from './purges.ts';
import { anyPurge } from './purges-any.ts';
import { reads } from './reads.ts';
import { readOptions } from './reads-options.ts';
import { queryReads } from './reads-query.ts';
import { replay } from './replay.ts';
import { rules } from './rules.ts';
import { sessions } from './sessions.ts';
import { sessionExpiry } from './sessions-expiry.ts';
import { sessionSharing } from './sessions-sharing.ts';
import { setups } from './setups.ts';
import { softPurges } from './soft-purges.ts';
import { status } from './status.ts';
import { statusListing } from './status-listing.ts';
import { swr } from './swr.ts';
import { tags } from './tags.ts';

export const allCases: Case[] = [
  [contract, setups, processes, merge, rules, freshness, swr, tags, paths, keys, replay],
  [status, statusListing, cookies, purges, anyPurge, everything, privacy, anyVisitor],
  [reads, readOptions, queryReads, directives, crowds, answers, http, anyHeader],
  [compression, limits, pressure, input, generated, instances, builds, outages, backendTroubles],
  [costs, cdn, cdnHeaders, cdnTerms, sessions, sessionExpiry, sessionSharing, softPurges],
].flat(2);

/** Each star makes a match that fails many times slower. */
const MAX_STARS = 4;

export function idMatcher(pattern: string): RegExp {
  if (pattern.split('*').length > MAX_STARS + 1)
    throw new SetupError(`${JSON.stringify(pattern.slice(0, 80))} has over ${MAX_STARS} stars.`);
  return new RegExp(`^${pattern.replace(/[^\w*]/g, '\\$&').replaceAll('*', '.*')}$`);
}

/** Each pattern is a case's id or a group, in which `*` matches any text. No pattern means every case. */
export function selectCases(patterns: string[]): Case[] {
  if (patterns.length === 0) return allCases;
  const selected = patterns.flatMap((pattern) => {
    const matcher = idMatcher(pattern.trim());
    const matches = allCases.filter(({ id, group }) => matcher.test(id) || matcher.test(group));
    if (matches.length === 0)
      throw new SetupError(`No case matches ${JSON.stringify(pattern)}. --list shows the ids.`);
    return matches;
  });
  return allCases.filter((each) => selected.includes(each));
}
