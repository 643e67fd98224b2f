import { readFileSync } from 'node:fs';
import { describe, test } from 'vitest';
import { cases } from '../src/cases/case.ts';
import { selectCases } from '../src/cases/index.ts';
import { toBadges } from '../src/report/badges.ts';
import { toMarkdown } from '../src/report/markdown.ts';
import { runTarget } from '../src/run/runner.ts';
import { defineTarget } from '../src/target.ts';
import { command, file } from './command.ts';
import { faultyFactory } from './faults/fault.ts';

const ASTROS = ['--provider', 'astro/cache/memory'];
const never = new Promise(() => {});

async function run(chosen, { fault = {}, ...options } = {}) {
  const target = defineTarget({ provider: 'x', factory: faultyFactory(fault) });
  return runTarget(target, { host: 'sdk', seed: 1, cases: chosen, ...options });
}

const made = (runs) =>
  cases(
    'made',
    'strict',
    Object.fromEntries(
      Object.entries(runs).map(([name, play]) => [name, { expects: '', why: '', run: play }]),
    ),
  );

describe.concurrent('verdicts', () => {
  // By itself, or the others' work would overload its site.
  test('a timeout is played again alone, and a wrong answer counts once it is repeated', {
    concurrent: false,
  }, async ({ expect }) => {
    const plays = { once: 0, always: 0, wrong: 0, slip: 0 };
    let isOtherRunning = true;
    const { cases: results } = await run(
      made({
        async once(t) {
          plays.once++;
          if (isOtherRunning) await t.soon(never, 'it', 10);
        },
        always: (t) => t.soon(never, `play ${++plays.always}`, 10),
        wrong: async (t) => t.equal(++plays.wrong, 0, 'it'),
        slip: async (t) => t.equal(++plays.slip > 1, true, 'it'),
        async other(t) {
          await t.wait(200);
          isOtherRunning = false;
        },
      }),
    );
    expect(plays).toEqual({ once: 2, always: 2, wrong: 2, slip: 6 });
    expect(results.map(({ status, replayed, failure }) => [status, replayed, failure?.kind])).toEqual([
      ['pass', true, undefined],
      ['fail', true, 'timeout'],
      ['fail', true, undefined],
      ['pass', true, undefined],
      ['pass', undefined, undefined],
    ]);
  });

  test('no more cases run at once than `concurrency`', async ({ expect }) => {
    let [running, most] = [0, 0];
    async function play(t) {
      most = Math.max(most, ++running);
      await t.wait(20);
      running--;
    }
    await run(made({ a: play, b: play, c: play, d: play }), { concurrency: 2 });
    expect(most).toBe(2);
  });

  test("a failure has the response's cache headers and the provider's log", async ({ expect }) => {
    const {
      cases: [{ failure }],
    } = await run(made({ a: (t) => t.cached(t.page({ cache: { maxAge: -1 } })) }));
    expect(failure.headers).toContainEqual(expect.stringMatching(/^cache-status: .*bad-lifetime/));
    expect(failure.log).toEqual([expect.stringContaining('/page-1 is not cached')]);
  });

  test('a provider that keys on Vary: Cookie passes, and one that ignores it leaks', async ({ expect }) => {
    const renamed = (name) => ({
      request(request) {
        request.headers.set('x-cookie', request.headers.get('cookie') ?? '');
        request.headers.delete('cookie');
        return request;
      },
      incoming(response) {
        response.headers.set('vary', name);
        return response;
      },
    });
    const outcomeWith = async (name) =>
      (await run(selectCases(['privacy/vary-cookie']), { fault: renamed(name) })).cases[0];
    expect((await outcomeWith('x-cookie')).status).toBe('pass');
    expect((await outcomeWith('x-other')).failure.kind).toBe('leak');
  });

  test("cases about Routecache's own options are counted apart", async ({ expect }) => {
    const fault = { config: () => ({}) };
    const results = {
      runs: [await run(selectCases(['tags/list', 'tags/comma', 'privacy/bypass-header']), { fault })],
      errors: [],
    };
    expect(toMarkdown(results)).toContain('| x | real | 1/1 | 1/1 | 0/1 | 0 | 0 |');
    expect(toBadges(results)[0].endpoint).toMatchObject({
      message: '2/2, own 0/1 (real)',
      color: 'brightgreen',
    });
  });

  test('many failures get a line each, with leaks first, and --verbose explains them', async ({ expect }) => {
    const many = [
      ...ASTROS,
      '--only',
      'tags/comma,tags/spaces,tags/newline,privacy/member-to-others,privacy/bypass-header',
    ];
    const { output } = await command(...many);
    expect(output).toMatch(
      /Leaks.*\n.*member-to-others.*\n.*bypass-header.*\n\n.*Strict failures\n(?:.*tags\/.*\n){3}/,
    );
    expect(output).not.toContain('Requests:');
    expect((await command(...many, '--verbose')).output.match(/Requests:/g)).toHaveLength(5);
  });

  test('--write-baseline accepts the failures, and keeps the reasons that it was given', async ({
    expect,
  }) => {
    const [known, written] = [file('tags/comma: It splits at commas.', 'txt'), file('', 'txt')];
    const tags = [...ASTROS, '--only', 'tags/list,tags/comma,tags/newline'];
    expect((await command(...tags, '--baseline', known, '--write-baseline', written)).code).toBe(0);
    expect(readFileSync(written, 'utf8')).toMatch(
      /\[astro\/cache\/memory]\ntags\/comma: It splits at commas.\ntags\/newline: Expected .*\n$/,
    );
    expect(await command(...tags, '--baseline', written)).toEqual({
      code: 0,
      output: expect.stringContaining('2 known'),
    });
  });

  test('a wildcard in a baseline is out of date only when all its cases pass', async ({ expect }) => {
    const known = ['--only', 'tags', '--baseline', file('tags/*: Tags go into a header.', 'txt')];
    expect((await command(...ASTROS, ...known)).code).toBe(0);
    expect(await command('--provider', 'memory', '--target', 'memory', ...known)).toEqual({
      code: 1,
      output: expect.stringContaining('Take it out'),
    });
  });
});
