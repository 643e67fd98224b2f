// Where a cluster's commands go. Its nodes are stand-ins, which can redirect and fail at will.
import assert from 'node:assert/strict';
import type { Sandbox, Scenarios } from '@routecache/conformance';
import { LOOPBACK } from '@routecache/conformance/backends';
import { type Answer, greeting, NEVER, type StandIn, startAnswering } from './proxies.ts';
import { linkTo } from './support.ts';

/** The slots of the keys `b`, `c` and `a`. Each is the last of its range. */
const SLOTS = { b: 3300, c: 7365, a: 15_495 };

const moved = ({ port }: StandIn, { kind = 'MOVED', host = LOOPBACK } = {}): Error =>
  new Error(`${kind} ${SLOTS.a} ${host}:${port}`);

/** Three primaries that answer with their names. The URL names the first, and the last has `replicas` replicas. */
async function startNodes(t: Sandbox, replicas = 0) {
  const answering = (answer: Answer): Answer =>
    greeting('cluster', (name, ...rest) => {
      if (name === 'CLUSTER') return ranges;
      return name === 'GET' || name === 'SCAN' ? answer(name, ...rest) : 'OK';
    });
  const start = (name: string): Promise<StandIn> => t.own(startAnswering(answering(() => name)));
  const [first, second, third] = await Promise.all([start('first'), start('second'), start('third')]);
  const spares = await Promise.all(Array.from({ length: replicas }, () => start('replica')));
  // A node that does not know its own address gives none, or a question mark.
  const ranges = [
    [0, SLOTS.b, [null, first.port]],
    [SLOTS.b + 1, SLOTS.c, ['?', second.port]],
    [SLOTS.c + 1, SLOTS.a, [LOOPBACK, third.port], ...spares.map(({ port }) => [LOOPBACK, port])],
    [SLOTS.a + 1, 16_383, ['', first.port]],
  ];
  const link = linkTo(`redis://:secret@${LOOPBACK}:${first.port}`);
  function set(node: StandIn, answer: Answer): void {
    node.answer = answering(answer);
  }
  /** Who answers, of many times, since a command whose node is not known goes to any. */
  async function whoAnswers(key: keyof typeof SLOTS): Promise<string[]> {
    const answers = new Set<string>();
    for (let count = 0; count < 40; count++) answers.add(await link.send<string>('GET', key));
    return [...answers].sort();
  }
  assert.equal(await link.send('GET', 'b'), 'first');
  return { first, second, third, spares, link, set, whoAnswers };
}

const countOf = (command: string, ...nodes: StandIn[]): number =>
  nodes.flatMap(({ heard }) => heard).filter((name) => name === command).length;

export const routing: Scenarios = {
  async 'each command goes straight to its primary, over one connection to each'(t) {
    const { first, second, third, link, whoAnswers } = await startNodes(t);
    const answers = [await whoAnswers('b'), await whoAnswers('c'), await whoAnswers('a')];
    assert.deepEqual(answers, [['first'], ['second'], ['third']]);
    const primaries = (await link.primaries()) ?? [];
    assert.deepEqual(await Promise.all(primaries.map((send) => send('SCAN', 0))), answers.flat());
    assert.deepEqual([first.clients.length, countOf('ASKING', first, second, third)], [1, 0]);
  },
  async 'MOVED is remembered, and ASK holds for one command'(t) {
    const { second, third, link, set, whoAnswers } = await startNodes(t);
    set(third, () => moved(second, { kind: 'ASK' }));
    for (const _ of [1, 2]) assert.equal(await link.send('GET', 'a'), 'second');
    assert.deepEqual([second.heard.slice(-2), countOf('GET', third)], [['ASKING', 'GET'], 2]);
    set(third, () => moved(second, { host: '' }));
    assert.deepEqual(
      [await whoAnswers('a'), countOf('GET', third), countOf('ASKING', second)],
      [['second'], 3, 2],
    );

    // A node that is announced under another name is reached by that name.
    set(second, () => (second.clients.length > 1 ? 'by name' : moved(second, { host: 'localhost' })));
    assert.equal(await link.send('GET', 'a'), 'by name');
  },
  async 'redirects that go in a circle end, and one that an error only quotes is not followed'(t) {
    const { second, third, link, set } = await startNodes(t);
    set(third, () => new Error(`WRONGTYPE ${moved(second).message}`));
    for (const _ of [1, 2]) await assert.rejects(link.send('GET', 'a'), /WRONGTYPE/);
    set(third, () => moved(second));
    set(second, () => moved(third));
    await assert.rejects(link.send('GET', 'a'), /nodes disagree/);
    assert.deepEqual([countOf('GET', second), countOf('GET', third)], [3, 5]);
  },
  async "a failing primary's commands are spread over the other nodes, until it answers again"(t) {
    const { first, second, third, link, set, whoAnswers } = await startNodes(t);
    const failures: Answer[] = [
      () => new Error('CLUSTERDOWN'),
      (_name, _parameters, client) => client.end() && '',
    ];
    const recoveries: Answer[] = [() => 'third', () => new Error('WRONGTYPE')];
    for (const [index, failure] of failures.entries()) {
      set(third, failure);
      await assert.rejects(link.send('GET', 'a'));
      assert.deepEqual(await whoAnswers('a'), ['first', 'second']);

      set(third, recoveries[index] as Answer);
      for (const node of [first, second]) set(node, () => moved(third));
      await link.send('GET', 'a').catch(() => {});
      set(first, () => 'first');
      set(second, () => 'second');
      set(third, () => 'third');
      assert.deepEqual(await whoAnswers('a'), ['third']);
    }
  },
  async 'the failure of one node is partial, and that of all is not'(t) {
    const { first, second, third, link } = await startNodes(t);
    third.stop();
    await assert.rejects(link.send('GET', 'a'), { isPartial: true, message: /ECONNREFUSED/ });
    for (const node of [first, second]) node.stop();
    await assert.rejects(link.primaries(), { name: 'RoutecacheError', message: /connection to Redis/ });
    await assert.rejects(link.send('GET', 'a'), { isPartial: false });
  },
  async 'a visitor does not wait long for a node that has failed before'(t) {
    const { first, second, third, link, set } = await startNodes(t);
    set(third, (_name, _parameters, client) => client.end() && '');
    await assert.rejects(link.send('GET', 'a'));
    third.answer = () => NEVER;
    for (const node of [first, second]) set(node, () => moved(third));
    const began = performance.now();
    await assert.rejects(link.send('GET', 'a'), /not be reached in time/);
    assert.ok(performance.now() - began < 2500, 'It waited as for a node in good health.');
  },
  async 'three nodes are asked for the slots, and replicas when no primary is left'(t) {
    const { first, second, third, spares, link } = await startNodes(t, 2);
    const asked = (): number => countOf('CLUSTER', first, second, third, ...spares);
    const before = asked();
    await link.primaries();
    await t.eventually(() => assert.equal(asked(), before + 3));
    for (const node of [first, second, third]) node.stop();
    await t.eventually(async () => assert.equal((await link.primaries())?.length, 3));
    assert.ok(countOf('CLUSTER', ...spares) > 0);
  },
};
