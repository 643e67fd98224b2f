import { describe, expect, test } from 'vitest';
import { allCases, selectCases } from '../src/cases/index.ts';
import { runTarget } from '../src/run/runner.ts';
import { defineTarget } from '../src/target.ts';
import cdn, { cdnTarget } from './faults/cdn.ts';
import costs, { correctTier } from './faults/costs.ts';
import crowds from './faults/crowds.ts';
import details from './faults/details.ts';
import directives from './faults/directives.ts';
import { faultyFactory } from './faults/fault.ts';
import purges from './faults/purges.ts';
import reads from './faults/reads.ts';
import requests from './faults/requests.ts';
import responses from './faults/responses.ts';
import sessions from './faults/sessions.ts';
import shared from './faults/shared.ts';
import { sharedTarget } from './faults/shared-fault.ts';
import * as subtle from './faults/subtle.ts';

const localTarget = (factory) =>
  defineTarget({ provider: 'faulty', factory, has: ['size-options', 'listing'] });
const withTargets = (faults, targetOf) =>
  Object.entries(faults).map(([name, fault]) => [name, { fails: fault.fails, target: targetOf(fault) }]);

const faults = [
  ...withTargets(
    { ...crowds, ...purges, ...directives, ...reads, ...requests, ...responses, ...details, ...subtle.local },
    (fault) => localTarget(faultyFactory(fault)),
  ),
  ...withTargets({ ...shared, ...sessions, ...costs, ...subtle.shared }, sharedTarget),
  ...withTargets({ ...cdn, ...subtle.cdn }, cdnTarget),
];

async function run(target, cases, options) {
  return (await runTarget(target, { host: 'sdk', cases, seed: 1, ...options })).cases;
}

const notPassing = (results) =>
  results.filter(({ status }) => status !== 'pass').map(({ id, failure }) => [id, failure]);

test('every case has a faulty provider that it must catch', () => {
  const covered = selectCases(faults.flatMap(([, { fails }]) => fails));
  expect(allCases.filter((each) => !covered.includes(each)).map(({ id }) => id)).toEqual([]);
});

test('with no fault, the providers that the faults are added to pass every case between them', async () => {
  let cases = allCases;
  for (const target of [
    localTarget(faultyFactory({})),
    sharedTarget({}),
    sharedTarget(correctTier),
    cdnTarget({}),
  ]) {
    const results = await run(target, cases);
    expect(notPassing(results.filter(({ status }) => status !== 'n/a'))).toEqual([]);
    cases = cases.filter((_, index) => results[index].status === 'n/a');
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
  test.for(faults)('%s', async ([, fault], { expect }) => {
    for (const { id, status, failure } of await run(fault.target, selectCases(fault.fails), {
      replaysTimeouts: false,
    })) {
      expect(status, id).toBe('fail');
      // The case itself must notice, not the check that comes before all cases, and not by a crash.
      expect(failure.message, id).toMatch(/^Expected /);
    }
  });
});
