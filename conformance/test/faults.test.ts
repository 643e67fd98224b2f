import { describe, expect, test } from 'vitest';
import { engineCases } from '../../sdk/test/cases/index.ts';
import { allCases, selectCases } from '../src/cases/index.ts';
import { runTarget } from '../src/run/runner.ts';
import { defineTarget } from '../src/target.ts';
import busy, { correctSoft } from './faults/busy.ts';
import cdn, { cdnTarget } from './faults/cdn.ts';
import costs, { correctTier } from './faults/costs.ts';
import crowds from './faults/crowds.ts';
import details from './faults/details.ts';
import directives from './faults/directives.ts';
import * as edges from './faults/edges.ts';
import { faultyFactory } from './faults/fault.ts';
import generated from './faults/generated.ts';
import purges from './faults/purges.ts';
import reads from './faults/reads.ts';
import requests from './faults/requests.ts';
import responses from './faults/responses.ts';
import sessions from './faults/sessions.ts';
import shared from './faults/shared.ts';
import { sharedTarget } from './faults/shared-fault.ts';
import stores, { keyValueTarget, sqliteTarget } from './faults/stores.ts';
import * as subtle from './faults/subtle.ts';

const localTarget = (factory) =>
  defineTarget({ provider: 'faulty', factory, has: ['size-options', 'listing'] });
const withTargets = (faults, targetOf) =>
  Object.entries(faults).map(([name, fault]) => [name, { fails: fault.fails, target: targetOf(fault) }]);

const faults = [
  ...withTargets(
    {
      ...crowds,
      ...purges,
      ...directives,
      ...reads,
      ...requests,
      ...responses,
      ...details,
      ...generated,
      ...subtle.local,
      ...edges.local,
    },
    (fault) => localTarget(faultyFactory(fault)),
  ),
  ...withTargets({ ...shared, ...sessions, ...costs, ...subtle.shared, ...edges.shared }, sharedTarget),
  ...withTargets(busy, sharedTarget),
  ...withTargets({ ...cdn, ...subtle.cdn, ...edges.cdn }, cdnTarget),
  ...withTargets(edges.onRedis, edges.redisTarget),
];

/** A fault may also show that one of the engine's own cases can fail. */
const casesNamed = (names) =>
  names.flatMap((name) => engineCases.find(({ id }) => id === name) ?? selectCases([name]));

async function run(target, cases, options) {
  return (await runTarget(target, { host: 'sdk', cases, seed: 1, ...options })).cases;
}

const notPassing = (results) =>
  results.filter(({ status }) => status !== 'pass').map(({ id, failure }) => [id, failure]);

test('every case has a faulty provider that it must catch', () => {
  // Those in `stores` are played in contract.test.ts.
  const covered = casesNamed([...faults, ...Object.entries(stores)].flatMap(([, { fails }]) => fails));
  expect(allCases.filter((each) => !covered.includes(each)).map(({ id }) => id)).toEqual([]);
});

test('with no fault, the providers that the faults are added to pass every case between them', async () => {
  let cases = allCases;
  for (const target of [
    localTarget(faultyFactory({})),
    sharedTarget({}),
    sharedTarget(correctTier),
    sharedTarget(correctSoft),
    cdnTarget({}),
    sqliteTarget({}),
    keyValueTarget({}),
    edges.redisTarget({}),
  ]) {
    const results = await run(target, cases);
    const isLeft = ({ status }) => status === 'n/a' || status === 'not-judged';
    expect(notPassing(results.filter((result) => !isLeft(result)))).toEqual([]);
    cases = cases.filter((_, index) => isLeft(results[index]));
  }
  expect(cases).toEqual([]);
});

test('a provider that never caches passes no case', async () => {
  const neverCaches = () => ({
    name: 'none',
    onRequest: (_context, next) => next(),
    invalidate: async () => {},
  });
  const statuses = (await run({ ...sharedTarget({}), factory: neverCaches }, allCases)).map(
    ({ status }) => status,
  );
  expect(new Set(statuses)).toEqual(new Set(['fail', 'n/a']));
});

describe.concurrent('a provider that', () => {
  // The first copy that a subclass of `Request` makes in this process counts for every render under way, and can hide a leak.
  // And on a busy machine, a case that goes by the clock may not be judged.
  test.for(faults)('%s', { retry: 3 }, async ([, fault], { expect }) => {
    for (const { id, status, failure } of await run(fault.target, casesNamed(fault.fails), {
      repeatsFailures: false,
    })) {
      expect(status, id).toBe('fail');
      // The case itself must notice, not the check that comes before all cases, and not by a crash.
      expect(failure.message, id).toMatch(/^(?:Expected |Request \d+ was )/);
    }
  });
});
