import { expect, test } from 'vitest';
import { allCases } from '../dist/cases/index.js';
import { runTarget } from '../dist/run/runner.js';
import { defineTarget } from '../dist/target.js';

const astros = defineTarget({
  provider: 'astro',
  cache: (config) => ({ entrypoint: 'astro/cache/memory', config }),
});

// An outside check on the cases: what Astro documents, its own provider must pass, on our host as on its own.
test.for(['sdk', 'astro'])(
  "on the %s host, Astro's provider passes core and shows its known faults",
  async (host) => {
    const { cases } = await runTarget(astros, { host, cases: allCases, seed: 1 });
    const failed = cases.filter(({ status }) => status === 'fail');
    expect(failed.filter(({ level }) => level === 'core')).toEqual([]);
    expect(failed.map(({ id }) => id)).toEqual(
      expect.arrayContaining([
        ...['crowds/cold', 'purges/during-render', 'tags/any-script', 'privacy/member-to-others'],
        ...['answers/server-error', 'answers/not-modified', 'answers/partial'],
      ]),
    );
    const history = failed.find(({ id }) => id === 'purges/random-histories').failure;
    expect(history.message).toContain('--seed 1');
    expect(history.trace.length).toBeLessThan(15);
  },
);
