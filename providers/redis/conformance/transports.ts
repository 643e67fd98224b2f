// How the provider reaches a server, and what it finds out about it.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import { type AddressInfo, Socket } from 'node:net';
import { join } from 'node:path';
import { createServer } from 'node:tls';
import type { Sandbox, Scenario, Scenarios } from '@routecache/conformance';
import { LOOPBACK } from '@routecache/conformance/backends';
import type { Redis } from 'ioredis-6';
import { parseUrl } from '#src/url';
import { greeting, startAnswering } from './proxies.ts';
import {
  clientOf,
  linkTo,
  makeCertificate,
  runPurgeScript,
  type ServerOptions,
  shopOf,
  startServer,
  urlOf,
} from './support.ts';

/** These are only read, since their hosts and ports are not the kit's. */
const URLS: [url: string, parts: object][] = [
  ['REDIS://u:p@s:s@[::1]', { addresses: [{ host: '::1', port: 6379 }], credentials: ['u', 'p@s:s'] }],
  ['rediss://u@a.test:1/2/', { credentials: ['u', ''], database: 2, isSecure: true }],
  ['redis://a.test/12', { credentials: [], database: 12 }],
  ['unix:///run/a%20b.sock', { addresses: [{ path: '/run/a b.sock' }], credentials: [], database: 0 }],
  ['redis+unix:///run/a.sock?db=12', { database: 12 }],
  [
    'redis+sentinel://a.test,[::1]:5/shop',
    { addresses: [{ port: 26_379 }, { host: '::1', port: 5 }], primaryName: 'shop', isSecure: false },
  ],
  ['rediss+sentinel://a.test/my%20shop/12/', { primaryName: 'my shop', database: 12, isSecure: true }],
];

/** A write that meets a silent server fails, its connection is closed, and it does not land later. */
async function givesUpOnSilence(t: Sandbox, admin: Redis): Promise<void> {
  await admin.call('CLIENT', 'PAUSE', 60_000, 'WRITE');
  await assert.rejects(t.sessions({ timeoutMs: 1000 }).setItem('id', 'late'), /answer in/);
  await t.eventually(async () => assert.match(await admin.info('clients'), /connected_clients:1\r/));
  await admin.call('CLIENT', 'UNPAUSE');
}

export const overUnixSocket =
  (program?: ServerOptions['program']): Scenario =>
  async (t) => {
    const path = join(t.folder(), 'r.sock');
    const { port } = await startServer(t, {
      program,
      args: ['--unixsocket', path, '--requirepass', 'secret'],
    });
    const [url, admin] = [
      `redis+unix://:secret@${path}?db=3`,
      clientOf(t, port, { password: 'secret', db: 3 }),
    ];
    process.env.REDIS_URL = url;
    const shop = shopOf(t);
    assert.deepEqual(await shop.visit('/', '/'), ['MISS', 'HIT']);
    assert.deepEqual([await runPurgeScript(url, 'a'), await shop.visit('/')], ['purged\n', ['MISS']]);
    await t.sessions().setItem('id', 'record');
    await givesUpOnSilence(t, admin);
    assert.equal(await admin.get('id'), 'record');
  };

export const transports: Scenarios = {
  async 'each form of URL is read'() {
    for (const [url, parts] of URLS) {
      const read = parseUrl('REDIS_URL', url);
      assert.partialDeepStrictEqual(read, parts);
      if ('credentials' in parts) assert.deepEqual(read.credentials, parts.credentials);
    }
  },
  'a Unix socket works, with a password and a database': overUnixSocket(),
  async 'a connection over TLS is closed when it falls silent'(t) {
    const { tls, pem } = await makeCertificate(t.folder());
    const { port } = await startServer(t, { tls });
    Object.assign(process.env, { REDIS_URL: `rediss://localhost:${port}`, REDIS_CA_CERT: pem });
    await givesUpOnSilence(t, clientOf(t, port, { tls: { ca: pem, servername: 'localhost' } }));
    assert.equal(await t.sessions().getItem('id'), null);
  },
  async "TLS names the URL's host to the server, as hosted services need"(t) {
    const { pem, keyPem } = await makeCertificate(t.folder());
    const names: unknown[] = [];
    const server = createServer({ cert: pem, key: keyPem }, (client) => {
      names.push(client.servername);
      client.on('error', () => {}).destroy();
    });
    await once(server.listen(0, LOOPBACK), 'listening');
    t.defer(() => server.close());
    process.env.REDIS_CA_CERT = pem;
    await assert.rejects(linkTo(`rediss://localhost:${(server.address() as AddressInfo).port}`).send('PING'));
    assert.deepEqual(names, ['localhost']);
  },
  async 'TCP keep-alive begins after 30 s'(t) {
    const server = await t.own(startAnswering(greeting('standalone', () => 'OK')));
    const { setKeepAlive } = Socket.prototype;
    const calls: string[] = [];
    t.stub(Socket.prototype, 'setKeepAlive', function (this: Socket, ...given: [boolean, number]) {
      calls.push(given.join());
      return setKeepAlive.apply(this, given);
    });
    await linkTo(urlOf(server.port)).send('PING');
    assert.ok(calls.includes('true,30000'), `setKeepAlive() got ${calls}`);
  },
  async 'a new connection sends only the commands that its URL calls for'(t) {
    for (const [signIn, database, first] of [
      ['', '', []],
      ['shop:secret@', '/2', ['AUTH', 'SELECT']],
    ] as const) {
      const server = await t.own(startAnswering(greeting('standalone', () => 'OK')));
      const link = linkTo(`redis://${signIn}${LOOPBACK}:${server.port}${database}`);
      for (const key of ['a', 'b']) await link.send('GET', key);
      assert.deepEqual(server.heard, [...first, 'HELLO', 'GET', 'GET']);
    }
  },
  async 'bytes in a reply hold on to no more memory than their own'(t) {
    const server = await t.own(startAnswering(greeting('standalone', () => [7, ['hat']])));
    const [count, [bytes]] = await linkTo(urlOf(server.port)).sendForBytes<[number, [Uint8Array]]>(
      'GET',
      'a',
    );
    assert.deepEqual([count, bytes.buffer.byteLength], [7, 3]);
  },
  async 'only CROSSSLOT shows shards behind one address, and a failure leaves the question open'(t) {
    const redis = clientOf(t, (await startServer(t)).port, { protocol: 2 });
    let refusal = 'LOADING Redis is loading the dataset in memory';
    // As a proxy does that has two shards, and goes by the last character of a key.
    const proxy = await t.own(
      startAnswering((name, parameters) => {
        const keys = name === 'EVAL' ? parameters.slice(2, 2 + Number(parameters[1])).map(String) : [];
        const shards = new Set(
          keys.map((key) => (key.includes('{') ? 0 : key.charCodeAt(key.length - 1) % 2)),
        );
        return shards.size > 1 ? new Error(refusal) : redis.callBuffer(name, parameters);
      }),
    );
    process.env.REDIS_URL = urlOf(proxy.port);
    const shop = shopOf(t);
    assert.deepEqual(await shop.visit('/'), [null]);
    assert.match(shop.logs.join(), /still loading/);
    refusal = "CROSSSLOT Keys in request don't hash to the same slot";
    await t.eventually(async () => assert.deepEqual(await shop.visit('/'), ['HIT']));
    assert.equal((await redis.keys('*:{*}:page:*')).length, 1);
    await t.sessions({ prefix: 'shop' }).setItem('id', 'record');
    assert.deepEqual(await t.sessions({ prefix: 'shop' }).getKeys(), ['id']);

    proxy.answer = (_name, _parameters, client) => client.end() && '';
    await assert.rejects(linkTo(urlOf(proxy.port), { needsScripts: false }).primaries(), /closed/);
  },
  async 'asking for shards needs no more rights than the cache or the sessions have'(t) {
    const users = [
      ['pages', 'on', '>secret', '~shop.cache:*', '+@all', '-@dangerous'],
      ['sessions', 'on', '>secret', '~shop:*', '+@read', '+@write'],
    ];
    const { port } = await startServer(t, { args: users.flatMap((user) => ['--user', ...user]) });
    process.env.REDIS_URL = `redis://pages:secret@${LOOPBACK}:${port}`;
    assert.deepEqual(await shopOf(t, { prefix: 'shop' }).visit('/', '/'), ['MISS', 'HIT']);
    assert.deepEqual(await clientOf(t, port).keys('*{*'), []);
    process.env.REDIS_URL = `redis://sessions:secret@${LOOPBACK}:${port}`;
    const sessions = t.sessions({ prefix: 'shop' });
    await sessions.setItem('id', 'record');
    assert.deepEqual(await sessions.getKeys(), ['id']);
  },
};
