// Whom the provider believes, and when it asks. Stand-ins can disagree and be late at will, as real Sentinels cannot.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import type { Sandbox, Scenarios } from '@routecache/conformance';
import { LOOPBACK } from '@routecache/conformance/backends';
import { type Answer, greeting, NEVER, type StandIn, startAnswering, startBalancer } from './proxies.ts';
import { linkTo, sentinelUrlOf, startSentinel, startServer, stopClock } from './support.ts';

/** A Sentinel's view: which server is the primary, since which failover. */
function naming({ port }: StandIn, epoch: number, { lateMs = 0, host = LOOPBACK } = {}): Answer {
  return async (_name, [what]) => {
    if (String(what) !== 'MASTER') return [host, String(port)];
    if (lateMs > 0) await sleep(lateMs);
    return ['name', 'shop', 'config-epoch', String(epoch)];
  };
}

/** Two servers that answer with their names, and Sentinels that all name the old one. The clock stands still. */
async function startWatched(t: Sandbox, count = 1) {
  const advance = stopClock(t);
  // Whatever a primary says of itself, the Sentinels decide where commands go.
  const server = (name: string): Promise<StandIn> => t.own(startAnswering(greeting('cluster', () => name)));
  const [old, next] = [await server('old'), await server('next')];
  const sentinels = await Promise.all(
    Array.from({ length: count }, () => t.own(startAnswering(naming(old, 0)))),
  );
  const link = linkTo(`redis+sentinel://${sentinels.map(({ port }) => `${LOOPBACK}:${port}`).join()}/shop`);
  function say(...views: Answer[]): void {
    for (const [index, sentinel] of sentinels.entries()) sentinel.answer = views[index] as Answer;
  }
  /** Who answers a command after so long, or why nobody does. */
  function after(ms: number): Promise<string> {
    advance(ms);
    return link.send<string>('GET', 'a').catch(String);
  }
  assert.equal(await after(0), 'old');
  return { old, next, say, after, questions: sentinels[0]?.heard as string[] };
}

export const sentinelScenarios: Scenarios = {
  async 'a busy site asks the Sentinels early, and waits for them only after a pause'(t) {
    const { old, next, say, after, questions } = await startWatched(t);
    say(naming(next, 1, { lateMs: 80 }));
    const { length } = questions;
    assert.equal(await after(499), 'old');
    await sleep(50);
    assert.equal(questions.length, length);
    assert.equal(await after(1), 'old');
    await t.eventually(async () => assert.equal(await after(0), 'next'));
    say(naming(old, 2, { lateMs: 80 }));
    assert.equal(await after(1000), 'old');
  },
  async 'the latest failover is believed, whoever answers first'(t) {
    const { old, next, say, after } = await startWatched(t, 3);
    say(naming(old, 1), naming(next, 2, { lateMs: 10 }), naming(old, 0, { lateMs: 20 }));
    assert.equal(await after(1000), 'next');
    say(naming(old, 3), naming(next, 2, { lateMs: 10 }), naming(next, 2, { lateMs: 20 }));
    assert.equal(await after(1000), 'old');
  },
  async 'Sentinels that have two addresses for one server cost no new connection'(t) {
    const { old, say, after } = await startWatched(t, 3);
    const byName = (epoch: number, lateMs: number): Answer =>
      naming(old, epoch, { host: 'localhost', lateMs });
    say(byName(0, 0), naming(old, 0, { lateMs: 10 }), byName(0, 20));
    assert.deepEqual([await after(1000), old.clients.length], ['old', 1]);
    say(byName(0, 0), byName(0, 0), byName(0, 0));
    assert.deepEqual([await after(1000), old.clients.length], ['old', 2]);
  },
  async 'the Sentinels are asked at once when the primary fails, and not when it refuses a command'(t) {
    const { old, next, say, after } = await startWatched(t);
    say(naming(next, 1));
    old.answer = () => new Error('WRONGTYPE');
    for (const _ of [1, 2]) assert.match(await after(0), /WRONGTYPE/);
    old.answer = () => new Error('READONLY');
    assert.match(await after(0), /a replica/);
    assert.equal(await after(0), 'next');

    old.answer = () => 'old';
    say(naming(old, 2));
    next.stop();
    assert.match(await after(0), /connection/);
    assert.equal(await after(0), 'old');
  },
  async 'a command that waits for a primary which has been replaced fails at once'(t) {
    const { old, next, say, after } = await startWatched(t);
    old.answer = () => NEVER;
    const waiting = after(0);
    await t.eventually(() => assert.deepEqual(old.heard, ['HELLO', 'GET', 'GET']));
    say(naming(next, 1));
    assert.equal(await after(1000), 'next');
    assert.match(await waiting, /named another primary/);
  },
  async 'an instance goes back to an earlier failover only once its primary has long been failing'(t) {
    const { old, next, say, after } = await startWatched(t, 3);
    say(naming(old, 0), naming(next, 1), naming(next, 1));
    assert.equal(await after(1000), 'next');
    const late = naming(next, 1, { lateMs: 400 });
    say(naming(old, 0), late, late);
    for (const _ of [1, 2]) assert.equal(await after(11_000), 'next');

    // A failure that has passed does not count.
    const { answer } = next;
    next.answer = () => new Error('READONLY');
    assert.match(await after(0), /a replica/);
    next.answer = answer;
    for (const ms of [0, 11_000]) assert.equal(await after(ms), 'next');

    next.stop();
    for (const ms of [0, 5000, 4999]) assert.match(await after(ms), /connection/);
    assert.equal(await after(1), 'old');
  },
  async 'an idle site asks the Sentinels nothing, and a busy one outlives them'(t) {
    const { port } = await startServer(t, { args: ['--requirepass', 'secret'] });
    const sentinel = await t.own(startBalancer((await startSentinel(t, port)).port));
    process.env.REDIS_URL = sentinelUrlOf([sentinel.port]);
    const sessions = t.sessions();
    await sessions.setItem('id', 'record');
    await sleep(200);
    sentinel.drop('silence');
    await sleep(1500);
    const held = (): string[] => sentinel.flows.map((flow) => flow.held);
    assert.deepEqual(held(), ['']);
    assert.equal(await sessions.getItem('id'), 'record');
    assert.match(held()[0] ?? '', /SENTINEL/);
  },
};
