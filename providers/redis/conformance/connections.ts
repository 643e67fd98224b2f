// When a connection is kept, tested, given up and replaced.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { connect, type Socket } from 'node:net';
import { setImmediate as nextTurn, setTimeout as sleep } from 'node:timers/promises';
import type { Sandbox, Scenario, Scenarios } from '@routecache/conformance';
import { freePort, LOOPBACK, startRedisLink, startRedisServer } from '@routecache/conformance/backends';
import { type Balancer, greeting, listen, NEVER, startAnswering, startBalancer } from './proxies.ts';
import { clientOf, linkTo, shopOf, startServer, stopClock, urlOf } from './support.ts';

async function behindBalancer(t: Sandbox): Promise<Balancer> {
  const balancer = await t.own(startBalancer((await startServer(t)).port));
  process.env.REDIS_URL = urlOf(balancer.port);
  return balancer;
}

const whichAreClosed = (clients: Socket[]): boolean[] => clients.map(({ destroyed }) => destroyed);

const afterDrop =
  (how: 'reset' | 'silence'): Scenario =>
  async (t) => {
    const [balancer, sessions] = [await behindBalancer(t), t.sessions()];
    await sessions.setItem('id', 'first');
    balancer.drop(how);
    await sleep(1100);
    const calls = [sessions.setItem('new', 'second'), sessions.getItem('id')];
    assert.deepEqual(await Promise.all(calls), [undefined, 'first']);
    assert.equal(await clientOf(t, balancer.target).get('new'), 'second');
    // No write went into the dead connection, from where it could land later.
    assert.doesNotMatch(balancer.flows.map(({ held }) => held).join(), /second/);
    assert.deepEqual(whichAreClosed(balancer.clients), [true, false]);
  };

export const connections: Scenarios = {
  async 'a quiet connection that is alive is kept, and a slow one finishes what it has begun'(t) {
    const balancer = await behindBalancer(t);
    const [shop, sessions] = [shopOf(t), t.sessions({ timeoutMs: 20_000 })];
    await shop.visit('/');
    await sleep(1100);
    assert.deepEqual([await sessions.getItem('id'), balancer.flows.length], [null, 1]);

    await sleep(1100);
    balancer.lagMs = 2000;
    const slowHit = shop.visit('/');
    await sleep(100);
    assert.deepEqual(await Promise.all([slowHit, sessions.getItem('id')]), [['HIT'], null]);
    await t.eventually(() => assert.deepEqual(whichAreClosed(balancer.clients), [true, false]));
  },
  'sessions work after an idle connection is dropped with a reset': afterDrop('reset'),
  'sessions work after an idle connection is dropped in silence': afterDrop('silence'),
  async 'the cache and the sessions share a connection, and make a new one only when they are used'(t) {
    const first = await startServer(t);
    process.env.REDIS_URL = urlOf(first.port);
    const [shop, sessions] = [shopOf(t), t.sessions()];
    await shop.visit('/');
    await first.stop();
    await assert.rejects(sessions.setItem('id', 'failed'), /ECONNREFUSED/);

    await t.own(startRedisServer(first.port));
    const redis = clientOf(t, first.port);
    const count = async (): Promise<number> =>
      Number(/total_connections_received:(\d+)/.exec(await redis.info('stats'))?.[1]);
    const before = await count();
    await sleep(1000);
    assert.equal(await count(), before);
    assert.deepEqual([await shop.visit('/', '/'), await sessions.getItem('id')], [['MISS', 'HIT'], null]);
    assert.equal(await count(), before + 1);
  },
  async 'a purge gets past a connection that has silently died'(t) {
    const { link, url } = await t.own(startRedisLink([(await startServer(t)).port]));
    process.env.REDIS_URL = url;
    const shop = shopOf(t, { storeTimeoutMs: 1000 });
    await t.eventually(async () => assert.deepEqual(await shop.visit('/'), ['HIT']));
    const { calls } = link;
    link.fault = 'stalled';
    const mended = t.eventually(() => assert.ok(link.calls > calls)).then(() => (link.fault = undefined));
    await Promise.all([shop.purge(), mended]);
    assert.deepEqual(await shop.visit('/'), ['MISS']);
  },
  async 'a write that failed while it waited for a connection is not sent when the connection opens'(t) {
    const { port } = await startServer(t, { args: ['--requirepass', 'secret'] });
    const gate = Promise.withResolvers<void>();
    const slow = await t.own(
      listen(async (client) => {
        await gate.promise;
        client.pipe(connect(port, LOOPBACK).on('error', () => {})).pipe(client);
      }),
    );
    process.env.REDIS_URL = `redis://:secret@${LOOPBACK}:${slow.port}`;

    const patient = t.sessions({ timeoutMs: 60_000 });
    const read = patient.getItem('other');
    await t.eventually(() => assert.equal(slow.clients.length, 1));
    const write = t.sessions({ timeoutMs: 300 }).setItem('id', 'failed');
    await assert.rejects(write, /Could not write.*not be reached in time/);
    gate.resolve();
    await read;
    await sleep(200);
    assert.equal(await patient.getItem('id'), null);
  },
  async 'a command whose time ran out while its connection opened is not sent'(t) {
    const advance = stopClock(t);
    const server = await t.own(startAnswering((name) => (name === 'AUTH' && advance(5001)) || 'OK'));
    await assert.rejects(linkTo(`redis://:secret@${LOOPBACK}:${server.port}`).send('DEL', 'a'), /in time/);
    assert.deepEqual(server.heard, ['AUTH']);
  },
  async 'a primary that has become a replica is left, so that its name can lead to the new one'(t) {
    const { port } = await startServer(t);
    process.env.REDIS_URL = urlOf(port);
    const [redis, sessions] = [clientOf(t, port), t.sessions()];
    await sessions.setItem('id', 'record');
    await redis.replicaof(LOOPBACK, await freePort());
    await assert.rejects(sessions.setItem('id', 'other'), /is a replica/);
    await t.eventually(async () => assert.match(await redis.info('clients'), /connected_clients:1\r/));
  },
  async 'callers share one PING after each pause, and no connection is used for more than a minute'(t) {
    const advance = stopClock(t);
    const server = await t.own(startAnswering(greeting('standalone', () => 'OK')));
    const link = linkTo(urlOf(server.port), { trustedForMs: 1000 });
    async function heardAfter(ms: number): Promise<string> {
      advance(ms);
      await Promise.all([link.send('GET', 'a'), link.send('GET', 'b')]);
      return server.heard.splice(0).join();
    }
    assert.equal(link.connections(), 0);
    await heardAfter(0);
    for (const ms of [1000, 1001, 1000, 1001, 55_998])
      assert.equal(await heardAfter(ms), ms > 1000 ? 'PING,GET,GET' : 'GET,GET');
    assert.equal(link.connections(), 1);
    assert.deepEqual([await heardAfter(1001), link.connections()], ['GET,GET', 2]);
    await t.eventually(() => assert.deepEqual(whichAreClosed(server.clients), [true, false]));
  },
  async 'the test of a quiet connection leaves a command time for a new one, and spares a process that was busy'(
    t,
  ) {
    const server = await t.own(startAnswering(greeting('standalone', () => 'OK')));
    const link = linkTo(urlOf(server.port), { sendMs: 900, trustedForMs: 0 });
    await link.send('GET', 'a');
    // This PING is answered just after its third of the deadline.
    server.answer = (name) => (name === 'PING' ? sleep(315, 'PONG') : 'OK');
    assert.deepEqual([await link.send('GET', 'a'), server.clients.length], ['OK', 1]);
    server.answer = (name) => (name === 'PING' ? NEVER : 'OK');
    assert.deepEqual([await link.send('GET', 'a'), server.clients.length], ['OK', 2]);
  },
  async 'a slow answer costs a hit, and not the connection'(t) {
    const balancer = await behindBalancer(t);
    await shopOf(t).visit('/');
    balancer.lagMs = 400;
    assert.deepEqual(await shopOf(t, { storeTimeoutMs: 100 }).visit('/'), [null]);
    await sleep(500);
    assert.deepEqual(whichAreClosed(balancer.clients), [false]);
  },
  async 'an upload gets time for its size, and a silent connection is then reset'(t) {
    const server = await t.own(startAnswering(greeting('standalone', () => sleep(600, 'OK'))));
    const link = linkTo(urlOf(server.port), { answerMs: 300, bytesPerMs: 10 });
    assert.equal(await link.send('SET', 'a', new Uint8Array(100_000)), 'OK');

    server.answer = () => NEVER;
    const [began, failing] = [performance.now(), once(server.clients[0] as Socket, 'error')];
    await assert.rejects(link.send('GET', 'a'), /did not answer in time/);
    assert.ok(performance.now() - began < 5000, 'The upload that was over still counted.');
    // After an orderly close, what TCP still held could land.
    assert.match(String(await Promise.race([failing, sleep(2000)])), /ECONNRESET/);
  },
  async 'an answer that is overdue is waited for while it is still arriving'(t) {
    async function trickle(_name: string, _parameters: Buffer[], client: Socket): Promise<never> {
      client.write('+');
      for (const end = performance.now() + 500; performance.now() < end; await nextTurn()) client.write('.');
      client.write('\r\n');
      return NEVER;
    }
    const server = await t.own(startAnswering(greeting('standalone', trickle)));
    assert.match(await linkTo(urlOf(server.port), { answerMs: 300 }).send<string>('GET', 'a'), /^\.+$/);
  },
};
