// What the kit makes of a failure that may be the machine's, of a backend's own errors, and of its connections.
import { defineSharedProvider, keyValueStore } from '@routecache/sdk';
import { expect, test, vi } from 'vitest';
import { selectCases } from '../src/cases/index.ts';
import { Terminal } from '../src/report/terminal.ts';
import { runTarget } from '../src/run/runner.ts';
import { defineTarget } from '../src/target.ts';

/** `more` gives the methods to add to each backend, or to replace. */
function mapTarget(more = () => ({}), fields = {}) {
  const database = new Map();
  function store(_options, namespace) {
    const backend = {
      get: async (key) => database.get(namespace + key),
      set: async (key, bytes) => void database.set(namespace + key, bytes),
      delete: async (key) => void database.delete(namespace + key),
      readMarks: async (marks) => marks.map((mark) => database.get(`${namespace}:${mark}`)),
      async writeMarks(marks, _ttl, now) {
        for (const mark of marks) database.set(`${namespace}:${mark}`, now());
      },
    };
    return keyValueStore({ ...backend, ...more(backend) });
  }
  return defineTarget({
    provider: 'map',
    factory: defineSharedProvider({ name: 'map', options: {}, store }),
    ...fields,
  });
}

const run = (target, cases) => runTarget(target, { host: 'sdk', cases, seed: 1 });
const caseThat = (holds) => ({
  id: 'made/up',
  group: 'made',
  level: 'strict',
  run: async (t) => t.check(await holds(t), 'a', 'b'),
});

test('a failure that does not come again is a pass, and is named', async () => {
  let plays = 0;
  const { cases } = await run(mapTarget(), [caseThat(() => plays++ > 0)]);
  expect(cases[0]).toMatchObject({ status: 'pass', failedOnce: 'Expected a, but b.' });
});

test('a race that shows again only under contention is a failure', async () => {
  let [plays, atOnce] = [0, 0];
  async function holds(t) {
    const isAlone = atOnce++ === 0;
    await t.wait(20);
    atOnce--;
    return plays++ > 0 && isAlone;
  }
  expect((await run(mapTarget(), [caseThat(holds)])).cases[0].status).toBe('fail');
});

test('a failure that comes again only while the site is overloaded is settled alone', async () => {
  const failingWhileOverloaded = (times) => async (t) => {
    if (times-- <= 0) return true;
    await t.wait(20);
    Atomics.wait(new Int32Array(new SharedArrayBuffer(4)), 0, 0, 700);
    return false;
  };
  const verdictAfter = async (times) =>
    (await run(mapTarget(), [caseThat(failingWhileOverloaded(times))])).cases[0];
  expect(await verdictAfter(2)).toMatchObject({ status: 'pass', failedOnce: 'Expected a, but b.' });
  expect(await verdictAfter(3)).toMatchObject({ status: 'fail' });
});

test("the first line of a failed run is a method's error, with its count", async () => {
  const writeMarks = () => Promise.reject(new Error('sorry, too many clients already'));
  const result = await run(
    mapTarget(() => ({ writeMarks })),
    selectCases(['tags/string']),
  );
  const log = vi.spyOn(console, 'log').mockImplementation(() => {});
  new Terminal('strict').end(result);
  expect(log.mock.calls[0][0]).toMatch(/`writeMarks\(\)` threw \d+ times: sorry, too many clients already/);
  log.mockRestore();
});

test('stores that can be closed are open a few at a time, and none is left open', async () => {
  const open = new Set();
  let most = 0;
  const pooled = (backend) => ({
    get(key) {
      most = Math.max(most, open.add(backend).size);
      return backend.get(key);
    },
    close: async () => open.delete(backend),
  });
  const cases = Array.from({ length: 12 }, (_, apart) => ({
    ...caseThat(() => true),
    id: `made/${apart}`,
    site: { apart },
  }));
  await run(mapTarget(pooled), cases);
  expect([most, open.size]).toEqual([5, 0]);
});

test('a cache whose clock has whole seconds can say so', async () => {
  const late = () => {
    const pages = new Map();
    async function onRequest({ url }, next) {
      const second = Math.floor(Date.now() / 1000);
      if (pages.get(url.href)?.until >= second) return pages.get(url.href).response.clone();
      const response = await next();
      const until = second + Number(/max-age=(\d+)/.exec(response.headers.get('cdn-cache-control'))?.[1]);
      pages.set(url.href, { until, response: response.clone() });
      return response;
    }
    return { name: 'late', onRequest, invalidate: async () => {} };
  };
  const target = defineTarget({ provider: 'late', factory: late, clockMs: 1000 });
  const { cases } = await run(target, selectCases(['freshness/expires', 'freshness/on-time']));
  expect(cases.map(({ status }) => status)).toEqual(['pass', 'n/a']);
});
