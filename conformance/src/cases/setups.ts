// What only a target can know: how its provider is set up, how its backend refuses, and what may befall that.
import pMap from 'p-map';
import { messageOf } from '../errors.ts';
import { Mismatch } from '../run/mismatch.ts';
import type { Scene } from '../run/scene.ts';
import { show } from '../run/trace.ts';
import { Sandbox } from '../setups/sandbox.ts';
import type { Listed, Scenario, Setup } from '../setups/setup.ts';
import { hasCache, hasSessions } from '../target.ts';
import { type Case, ownCases } from './case.ts';

const SCENARIOS_AT_ONCE = 10;

type Part = 'cache' | 'session';

/** Plays `scenario` in a sandbox. As with a case, a failure counts only once it has been repeated. */
async function holds(t: Scene, expected: string, scenario: Scenario): Promise<void> {
  const attempt = (): Promise<void> => Sandbox.run(t.site.target, scenario);
  await attempt()
    .catch(attempt)
    .catch((error) => {
      throw new Mismatch(expected, `it was not so: ${messageOf(error).replace(/\.$/, '')}`);
    });
}

/** Tries the target's set-ups that must fail, or the others, with each part of the provider. */
function trySetups(t: Scene, mustFail: boolean, play: typeof works): Promise<void> {
  const { target } = t.site;
  const parts = [hasCache(target) && 'cache', hasSessions(target) && 'session'].filter(Boolean) as Part[];
  async function tryOne(setup: Setup): Promise<void> {
    const { options, env, globals = {}, only, page, error, check } = setup;
    const expected = `${show({ options, env, page })} to ${mustFail ? `fail with ${show(error)}` : 'work'}`;
    await holds(t, expected, async (sandbox) => {
      Object.assign(process.env, env);
      for (const name of Reflect.ownKeys(globals)) sandbox.stub(globalThis, name, globals[name]);
      for (const part of only ? [only] : parts) await play(t, sandbox, setup, part);
      await check?.();
    });
  }
  return Sandbox.run(target, async (sandbox) => {
    const all = (await (target as Listed).setups?.(sandbox)) ?? [];
    await Promise.all(all.filter(({ error }) => Boolean(error) === mustFail).map(tryOne));
  });
}

async function works(t: Scene, sandbox: Sandbox, setup: Setup, part: Part): Promise<void> {
  const { options, page = {}, headers = {} } = setup;
  if (part === 'session') {
    const sessions = sandbox.sessions(options);
    await sessions.setItem('id', 'record');
    t.equal(await sessions.getItem('id'), 'record', 'the session');
    return t.matches(sessions.name, /\w/, "the driver's name");
  }
  const site = sandbox.site(options);
  t.matches(site.name, /\w/, "the provider's name");
  const sent = await site.request(page);
  for (const [name, value] of Object.entries(headers)) {
    if (value instanceof RegExp) t.matches(sent.get(name), value, name);
    else t.equal(sent.get(name), value, name);
  }
  if (site.storesResponses) t.equal(await site.visit(page), ['HIT'], 'the second visit');
  await site.purge();
  if (site.storesResponses) t.equal(await site.visit(page), ['MISS'], 'the visit after a purge');
}

async function isRefused(t: Scene, sandbox: Sandbox, setup: Setup, part: Part): Promise<void> {
  const { options, error = '', kind } = setup;
  const said: string[] = [];
  async function use(): Promise<void> {
    if (part === 'session') return sandbox.sessions(options).setItem('secret-id', 'secret-record');
    const site = sandbox.site(options);
    t.equal(await site.visit('/'), [null], 'the X-Astro-Cache of a page');
    if (site.storesResponses) said.push(site.logs.join());
    if (kind) t.equal(Object(site.thrown[0]).kind, kind, 'the kind of failure');
    await site.purge();
  }
  const failure = await use().catch((thrown) => thrown);
  if (failure instanceof Mismatch) throw failure;
  t.matches(failure?.message, /^\[routecache:\S+] .*\(ROUTECACHE_\w+\)$/, `the error of the ${part}`);
  for (const words of [failure.message, ...said]) {
    const saysWhy = typeof error === 'string' ? words.includes(error) : error.test(words);
    t.check(
      saysWhy && !/secret|127\.0/.test(words),
      'the cause and no secret',
      `the ${part} said "${words}"`,
    );
  }
}

export const setups: Case[] = ownCases('setups', {
  working: {
    expects:
      'In each set-up that the target lists, pages, purges and sessions work, with the headers that it names.',
    why: "A default variable, another spelling of a URL or a preview deploy is all that some sites' code ever meets.",
    needs: ['setups'],
    run: (t) => trySetups(t, false, works),
  },
  refused: {
    expects:
      'With each bad setting or refusal that the target lists, the error names the cause and no secret.',
    why: "The site's owner has only that message to go by, and logs are read by many.",
    needs: ['setups'],
    run: (t) => trySetups(t, true, isRefused),
  },
  scenarios: {
    expects: 'The provider gets through each scenario that the target lists.',
    why: 'A failover, or a crash in the middle of a write, is different on each backend.',
    needs: ['scenarios'],
    async run(t) {
      const named = Object.entries((t.site.target as Listed).scenarios ?? {});
      const play = ([name, scenario]: [string, Scenario]) => holds(t, `that ${name}`, scenario);
      await pMap(named, play, { concurrency: SCENARIOS_AT_ONCE });
    },
  },
}).map((each) => ({ ...each, first: true, site: { apart: 'contract' } }));
