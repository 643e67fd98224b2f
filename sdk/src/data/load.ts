// Runs the `load` of a call, and judges whether what it returned may be stored.

import { newCopyId, type StoredValue } from '../engine/store/contract.ts';
import { Load } from '../exchange/scope.ts';
import { freshFor, tagsOf } from '../exchange/values.ts';
import { hasSecrets } from '../policy/clean.ts';
import { withHints } from '../policy/directives.ts';
import { describeInput } from '../policy/inputs.ts';
import { MAX_TAGS } from '../policy/limits.ts';
import { encodeValue } from './codec.ts';
import { joined } from './page-marks.ts';
import type { ValueCall } from './value-call.ts';

/** `why` completes "… is not stored, as". A site's owner would not expect a fault, so the log reports it. */
export type Unstorable = { why: string; isFault?: true };

/** What a `load` came to. */
export type Loaded = { record: Load } & (
  | { copy: StoredValue }
  /** It is for its own caller alone. */
  | ({ value: unknown } & Unstorable)
  | { error: unknown }
);

/** Why this request may neither use nor store a copy of the value, if so. */
export function whyUnshared(
  { visit, exchange, terms, visitor }: ValueCall,
  inputs: string[],
): string | undefined {
  const { policy, request } = visit;
  if (policy.previewOf(request)) return 'its request may be a preview';
  if (terms.isPublic) return undefined;
  // Each of these can tell the site who is asking, where the cache cannot follow.
  if (exchange.setsCookie) return 'its request sets a cookie, and may be signing someone in';
  if (exchange.hasReadBody?.()) return "the site has read its request's body";
  if (request.locals === null) return 'its `locals` were filled before Astro ran, and are not plain data';
  return visitor.areKnown(inputs)
    ? undefined
    : "its request has read the client's address, which the host does not tell";
}

function judge(call: ValueCall, value: unknown, record: Load): StoredValue | Unstorable {
  const { terms, visit, exchange } = call;
  const inputs = call.readSoFar();
  // What the request read meanwhile may have reached the `load` through a promise that they share.
  const meanwhile = inputs.filter((input) => !call.captured.includes(input));
  const loadReads = call.visitor.counted([...new Set([...record.reads.inputs(), ...meanwhile])]);
  if (record.optedOut || record.values.some(({ optedOut }) => optedOut))
    return { why: 'its `load` called set(false)' };
  if (terms.isPublic && loadReads[0] !== undefined)
    return {
      why: `it is \`public\`, but its \`load\` depends on ${describeInput(loadReads[0])}. Remove \`public\``,
      isFault: true,
    };
  const why = whyUnshared(call, inputs);
  if (why) return { why };

  const body = encodeValue(value);
  if (!body)
    return {
      why: 'it would not come back as it is. Return plain data, with no functions or instances of classes',
      isFault: true,
    };
  const tags = withHints([...terms.tags, ...record.tags, ...tagsOf(record.values)], record.hints);
  if (body.length > visit.policy.maxBodyBytes || tags.length > MAX_TAGS)
    return { why: 'it is larger, or has more tags, than the cache takes. Split it', isFault: true };

  const storedAt = Date.now();
  const maxAge = freshFor(Math.min(terms.maxAge, record.maxAge), record.values, storedAt);
  const mayHaveSecrets = exchange.isForNobody
    ? exchange.hasUsedVisitor
    : hasSecrets(visit.policy, visit.request);
  const isUnclean = !terms.isPublic && (mayHaveSecrets || exchange.hasUncleanValue);
  const sharing = { inputs, fingerprint: call.fingerprint(inputs), loadReads, isUnclean };
  const pageMarks = joined(call.pageMarks, call.outdated?.pageMarks ?? []);
  return {
    kind: 'value',
    id: newCopyId(),
    body,
    tags,
    storedAt,
    maxAge,
    swr: terms.swr,
    pageMarks,
    ...sharing,
  };
}

/** It never rejects. */
export async function runLoad(call: ValueCall, load: () => unknown, isRefresh = false): Promise<Loaded> {
  const record = new Load(call.terms.key, isRefresh);
  try {
    const value = await call.exchange.runLoad(record, call.around, load);
    const verdict = judge(call, value, record);
    return 'why' in verdict ? { record, value, ...verdict } : { record, copy: verdict };
  } catch (error) {
    return { record, error };
  }
}
