// Puts the judgement of a render under `astro dev` into words.

import type { ValueOutcome } from '../../../exchange/values.ts';
import { ALL_COOKIES, describeInput, OTHER_HEADERS, partsOf } from '../../../policy/inputs.ts';
import type { Storable } from '../../../policy/judgement.ts';
import { explain, type Refusal } from '../../../policy/refusal.ts';
import { quoted } from '../../../util/log.ts';
import { ALL_INPUTS, COOKIE_SET } from './sources.ts';

export interface DevVerdict {
  isCached: boolean;
  /** Whole sentences. The first is the verdict. */
  sentences: string[];
}

type Sources = Map<string, string>;

function at(sources: Sources, ...inputs: string[]): string {
  const source = inputs.map((input) => sources.get(input)).find(Boolean);
  return source ? ` (read at ${source})` : '';
}

function describeRead(name: string, sources: Sources): string {
  if (name === ALL_COOKIES) return `the cookies in \`vary.cookies\`${at(sources, ALL_INPUTS)}`;
  return describeInput(name) + at(sources, name === OTHER_HEADERS ? ALL_INPUTS : partsOf(name)[1] || name);
}

export function whenRefused(refusal: Refusal, sources: Sources): DevVerdict {
  const { why, remedy } = explain(refusal);
  let where = refusal.input === undefined ? '' : at(sources, refusal.input, ALL_INPUTS);
  if (refusal.refused === 'set-cookie' && sources.has(COOKIE_SET)) where = ` (${sources.get(COOKIE_SET)})`;
  return {
    isCached: false,
    sentences: [`Would not be cached: ${why}${where}.`, ...(remedy ? [remedy] : [])],
  };
}

/** For a visitor whose own render is not stored, on a route in `publicRoutes`. */
export const whenServedAsGuest = (): DevVerdict => ({
  isCached: true,
  sentences: [
    "Would get the guests' page once that is cached, and not this one, as the route is in `publicRoutes`.",
  ],
});

export function aboutValue({ name, kind, isPublic, sharedBy, loadReads, notStored }: ValueOutcome): string {
  const value = `The value ${quoted(name)}`;
  if (notStored) return `${value} would not be stored, as ${notStored}.`;
  const fate = `${value} would be ${kind === 'load' ? 'loaded' : 'a hit'}`;
  if (isPublic) return `${fate}, and everyone shares it, as it is \`public\`.`;
  if (sharedBy.length === 0) return `${fate}, and everyone shares it.`;
  const list = (inputs: string[]): string => [...new Set(inputs.map(describeInput))].join(' and ');
  const advice =
    loadReads.length > 0
      ? `While its \`load\` ran, the request read ${list(loadReads)}. If the value depends on that, \`public: true\` would be wrong.`
      : 'If it is the same for everyone, add `public: true`. That is wrong if its `load` uses anything of the visitor, such as a user who was looked up before.';
  return `${fate}, and is shared among requests that agree in ${list(sharedBy)}. ${advice}`;
}

export function whenStored(
  { lifetime, tags, audience, vary }: Storable,
  sources: Sources,
  unknownReads?: string,
): DevVerdict {
  const anyCookie = unknownReads
    ? `, as the cache cannot tell what it read: ${unknownReads}`
    : at(sources, ALL_INPUTS);
  const lacking = [
    ...audience.without.map((input) => describeRead(input, sources)),
    ...(audience.anonymous ? [`any credential or unknown cookie${anyCookie}`] : []),
  ];
  const stale = lifetime.swr > 0 ? `, and then served stale for ${lifetime.swr} s while it refreshes` : '';
  const sentences = [
    `Would be cached for ${lifetime.maxAge} s${stale}.`,
    tags.length > 0
      ? `Tags: ${tags.slice(0, 20).join(', ')}${tags.length > 20 ? `, and ${tags.length - 20} more` : ''}.`
      : 'It has no tags.',
    lacking.length > 0 ? `Only for visitors without ${lacking.join(', or ')}.` : 'For everyone.',
  ];
  if (vary.length > 0)
    sentences.push(
      `Once for each value of ${vary.map((name) => describeRead(name, sources)).join(', and ')}.`,
    );
  return { isCached: true, sentences };
}
