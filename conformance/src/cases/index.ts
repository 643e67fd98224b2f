import { SetupError } from '../errors.ts';
import { answers } from './answers.ts';
import { anyHeader } from './any-header.ts';
import { anyPurge } from './any-purge.ts';
import { anyVisitor } from './any-visitor.ts';
import { builds } from './builds.ts';
import type { Case } from './case.ts';
import { cdn } from './cdn.ts';
import { cdnHeaders } from './cdn-headers.ts';
import { compression } from './compression.ts';
import { cookies } from './cookies.ts';
import { costs } from './costs.ts';
import { crowds } from './crowds.ts';
import { directives } from './directives.ts';
import { everything } from './everything.ts';
import { freshness } from './freshness.ts';
import { http } from './http.ts';
import { input } from './input.ts';
import { instances } from './instances.ts';
import { keys } from './keys.ts';
import { knownInputs } from './known-inputs.ts';
import { limits } from './limits.ts';
import { merge } from './merge.ts';
import { outages } from './outages.ts';
import { paths } from './paths.ts';
import { privacy } from './privacy.ts';
import { purges } from './purges.ts';
import { readOptions } from './read-options.ts';
import { reads } from './reads.ts';
import { reasons } from './reasons.ts';
import { replay } from './replay.ts';
import { rules } from './rules.ts';
import { sessionExpiry } from './session-expiry.ts';
import { sessionSharing } from './session-sharing.ts';
import { sessions } from './sessions.ts';
import { status } from './status.ts';
import { swr } from './swr.ts';
import { tags } from './tags.ts';

export const allCases: Case[] = [
  [merge, rules, freshness, swr, tags, paths, keys, replay, status, reasons, cookies],
  [
    purges,
    anyPurge,
    everything,
    privacy,
    anyVisitor,
    reads,
    readOptions,
    knownInputs,
    directives,
    crowds,
    answers,
    http,
    anyHeader,
    compression,
    limits,
    input,
  ],
  [instances, builds, outages, costs, cdn, cdnHeaders, sessions, sessionExpiry, sessionSharing],
].flat(2);

export function idMatcher(pattern: string): RegExp {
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
