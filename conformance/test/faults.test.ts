import { describe, expect, test } from 'vitest';
import { allCases, selectCases } from '../src/cases/index.ts';
import { runTarget } from '../src/run/runner.ts';
import { defineTarget } from '../src/target.ts';
import crowds from './faults/crowds.ts';
import directives from './faults/directives.ts';
import { faultyFactory } from './faults/fault.ts';
import purges from './faults/purges.ts';
import requests from './faults/requests.ts';
import responses from './faults/responses.ts';

const faults = Object.entries({ ...crowds, ...purges, ...directives, ...requests, ...responses });

async function run(factory, cases) {
  const target = defineTarget({ provider: 'faulty', factory, has: ['size-options'] });
  return (await runTarget(target, { host: 'sdk', cases, seed: 1 })).cases;
}

const notPassing = (results) =>
  results.filter(({ status }) => status !== 'pass').map(({ id, failure }) => [id, failure]);

test('every case has a faulty provider that it must catch', () => {
  const covered = selectCases(faults.flatMap(([, { fails }]) => fails));
  expect(allCases.filter((each) => !covered.includes(each)).map(({ id }) => id)).toEqual([]);
});

test('with no fault, the provider that the faults are added to passes every case', async () => {
  expect(notPassing(await run(faultyFactory({}), allCases))).toEqual([]);
});

test('a provider that never caches passes no case', async () => {
  const neverCaches = () => ({
    name: 'none',
    onRequest: (_context, next) => next(),
    invalidate: async () => {},
  });
  const statuses = (await run(neverCaches, allCases)).map(({ status }) => status);
  expect(new Set(statuses)).toEqual(new Set(['fail']));
});

describe.concurrent('a provider that', () => {
  test.for(faults)('%s', async ([, fault], { expect }) => {
    for (const { id, status, failure } of await run(faultyFactory(fault), selectCases(fault.fails))) {
      expect(status, id).toBe('fail');
      // The case itself must notice, not the check that comes before all cases, and not by a crash.
      expect(failure.message, id).toMatch(/^Expected /);
    }
  });
});
