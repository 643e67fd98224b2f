// The cases that only Routecache's own engine can fail. They are written for the kit's site, and are no part of the kit.
import { advice } from './advice.ts';
import { answers } from './answers.ts';
import { anyHeader } from './any-header.ts';
import { anyVisitor } from './any-visitor.ts';
import { cdnTerms } from './cdn-terms.ts';
import { compression } from './compression.ts';
import { cookieKeys } from './cookie-keys.ts';
import { costs } from './costs.ts';
import { crowds } from './crowds.ts';
import { data } from './data.ts';
import { dataEdges } from './data-edges.ts';
import { dataTerms } from './data-terms.ts';
import { explanations } from './explanations.ts';
import { hits } from './hits.ts';
import { http } from './http.ts';
import { input } from './input.ts';
import { islands } from './islands.ts';
import { keys } from './keys.ts';
import { knownInputs } from './known-inputs.ts';
import { limits } from './limits.ts';
import { listing } from './listing.ts';
import { pageLimits } from './page-limits.ts';
import { pressure } from './pressure.ts';
import { purges } from './purges.ts';
import { readOptions } from './read-options.ts';
import { reads } from './reads.ts';
import { reasons } from './reasons.ts';
import { refreshes } from './refreshes.ts';
import { refusals } from './refusals.ts';
import { renders } from './renders.ts';
import { room } from './room.ts';
import { segments } from './segments.ts';
import { sharing } from './sharing.ts';
import { slips } from './slips.ts';
import { traceTags } from './trace-tags.ts';
import { watching } from './watching.ts';

export const engineCases = [
  advice,
  answers,
  anyHeader,
  anyVisitor,
  cdnTerms,
  compression,
  cookieKeys,
  costs,
  crowds,
  data,
  dataEdges,
  dataTerms,
  explanations,
  hits,
  http,
  input,
  islands,
  keys,
  knownInputs,
  limits,
  listing,
  pageLimits,
  pressure,
  purges,
  readOptions,
  reads,
  reasons,
  refreshes,
  refusals,
  renders,
  room,
  segments,
  sharing,
  slips,
  traceTags,
  watching,
].flat();
