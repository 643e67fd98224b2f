import { setTimeout as sleep } from 'node:timers/promises';
import { LOOPBACK, startRedisCluster } from '@routecache/conformance/backends';
import { expect, onTestFinished, test, vi } from 'vitest';
import { scratchFolder } from '../../../test/support/astro.ts';
import redisSession from '../src/session.ts';
import { clientOf, createShop, makeCertificate, own, runPurgeScript, setEnv, urlOf } from './support.ts';

const PATHS = Array.from({ length: 45 }, (_, index) => `/${index}`);
const count = (states, state) => states.filter((each) => each === state).length;

/** A cluster that holds every one of PATHS. The URL names its first node. */
async function startFilled(clusterOptions, shopOptions) {
  const cluster = await own(startRedisCluster(clusterOptions));
  setEnv(urlOf(cluster.ports[0]));
  const [shop, clients] = [createShop(shopOptions), cluster.ports.map((port) => clientOf(port))];
  await expect.poll(async () => count(await shop.visitAll(PATHS), 'HIT')).toBe(PATHS.length);
  const pages = await Promise.all(clients.slice(0, 3).map((client) => client.keys('*:page:*')));
  return { ...cluster, ...shop, clients, pages };
}

test('pages lie on all three nodes, as bytes, and a script purges them all and exits', async () => {
  const { clients, ports, pages, visit, visitAll } = await startFilled();
  for (const keys of pages) expect(keys.length).toBeGreaterThan(5);

  const body = Buffer.from(crypto.getRandomValues(new Uint8Array(2000)));
  await visit('/binary', body);
  const stored = [];
  for (const client of clients)
    for (const key of await client.keys('*:page:*')) stored.push(await client.getBuffer(key));
  expect(stored.filter((value) => value.includes(body))).toHaveLength(1);

  expect(await runPurgeScript(urlOf(ports[1]))).toBe('purged\n');
  expect(count(await visitAll(PATHS), 'MISS')).toBe(PATHS.length);
});

test.for(['killed', 'silent'])(
  "with one node %s, the others' pages stay hits, and a purge rejects",
  async (how) => {
    const { nodes, clients, pages, host, visitAll } = await startFilled(
      {},
      { storeTimeoutMs: 1000, localTier: how === 'killed' },
    );
    await (how === 'killed' ? nodes[0].stop() : clients[0].call('CLIENT', 'PAUSE', 120_000));
    // The local tier's lease runs out.
    await sleep(300);
    // Until the first deadline has passed, a silent node cannot be told from a slow one.
    if (how === 'silent') await expect(host.invalidate({ tags: 'none' })).rejects.toThrow('The purge failed');
    expect(count(await visitAll(PATHS), 'HIT')).toBe(PATHS.length - pages[0].length);
    await expect(host.invalidate({ tags: 'all' })).rejects.toThrow('The purge failed');
  },
);

test('when the node in the URL dies, its replica takes over its pages and purges', async () => {
  const options = { replica: true, args: ['--cluster-node-timeout', '2000'] };
  const { nodes, clients, pages, host, visitAll } = await startFilled(options);
  await expect.poll(async () => (await clients[3].keys('*:page:*')).length).toBe(pages[0].length);
  await nodes[0].stop();
  const hits = async () => count(await visitAll(PATHS), 'HIT');
  await expect.poll(hits, { timeout: 60_000, interval: 300 }).toBe(PATHS.length);
  await host.invalidate({ tags: 'all' });
  expect(count(await visitAll(PATHS), 'MISS')).toBe(PATHS.length);
});

test('a session is followed while its slot moves to another node, and after', async () => {
  const { ports } = await own(startRedisCluster());
  setEnv(urlOf(ports[0]));
  const clients = ports.map((port) => clientOf(port));
  const [sessions, key] = [redisSession({ prefix: 'shop' }), 'shop:id'];
  await sessions.setItem('id', 'record');
  const owner = (await Promise.all(clients.map((client) => client.dbsize()))).indexOf(1);
  const [from, to] = [clients[owner], clients[(owner + 1) % 3]];
  const [slot, fromId, toId] = [
    await from.cluster('KEYSLOT', key),
    await from.cluster('MYID'),
    await to.cluster('MYID'),
  ];
  await to.cluster('SETSLOT', slot, 'IMPORTING', fromId);
  await from.cluster('SETSLOT', slot, 'MIGRATING', toId);
  expect(await from.migrate(LOOPBACK, to.options.port, key, 0, 5000)).toBe('OK');
  expect(await sessions.getItem('id')).toBe('record');
  for (const client of [to, from]) await client.cluster('SETSLOT', slot, 'NODE', toId);
  expect([await sessions.getItem('id'), await sessions.getKeys()]).toEqual(['record', ['id']]);
});

test("over TLS, nodes that are known by IP address pass with the certificate for the URL's name", async () => {
  const { tls, pem } = await makeCertificate(scratchFolder());
  const args = ['--user', 'shop', 'on', '>secret', '~routecache.cache:*', '+@all'];
  const { ports } = await own(startRedisCluster({ tls, args }));
  setEnv(`rediss://shop:secret@localhost:${ports[0]}`, pem);
  const { visitAll } = createShop();
  await visitAll(PATHS);
  expect(count(await visitAll(PATHS), 'HIT')).toBe(PATHS.length);
});

test('a write that failed while it waited for a node is not sent when that node answers', async () => {
  const { ports } = await own(
    startRedisCluster({ args: ['--user', 'shop', 'on', '>secret', '~*', '+@all'] }),
  );
  setEnv(`redis://shop:secret@${LOOPBACK}:${ports[0]}`);
  const patient = redisSession({ timeoutMs: 60_000 });
  // The key `b` lies on the first node, and `a` on the last.
  await patient.getItem('b');
  const last = clientOf(ports[2]);
  expect(await last.get('a')).toBeNull();

  // The pause holds up the new connection's AUTH.
  await last.call('CLIENT', 'PAUSE', 1500);
  const read = patient.getItem('a');
  await sleep(100);
  await expect(redisSession({ timeoutMs: 300 }).setItem('a', 'failed')).rejects.toThrow('Could not write');
  await read;
  expect(await patient.getItem('a')).toBeNull();
});

test('calls wait for a node that is being connected to, and one that gives up is not sent', async () => {
  const { ports } = await own(
    startRedisCluster({ args: ['--user', 'shop', 'on', '>secret', '~*', '+@all'] }),
  );
  setEnv(`redis://shop:secret@${LOOPBACK}:${ports[0]}`);
  const patient = redisSession({ timeoutMs: 60_000 });
  // The keys `b`, `c` and `a` lie on the three nodes, in that order.
  await patient.getItem('b');
  const [middle, last] = [clientOf(ports[1]), clientOf(ports[2])];

  await last.call('CLIENT', 'PAUSE', 1000);
  await expect(redisSession({ timeoutMs: 300 }).setItem('a', 'failed')).rejects.toThrow('Could not write');
  await sleep(1200);
  expect.soft(await last.get('a')).toBeNull();

  await middle.call('CLIENT', 'PAUSE', 1000);
  expect(await Promise.all([patient.getItem('c'), patient.getItem('c')])).toEqual([null, null]);
});

test('no connection to a node is used for more than a minute', async () => {
  const { clients, visitAll } = await startFilled();
  async function connectionsInUse() {
    const lists = await Promise.all(clients.map((client) => client.client('LIST')));
    return lists.join('').match(/(?<= addr=)\S+(?=.* cmd=eval)/g);
  }
  const before = await connectionsInUse();
  const now = performance.now.bind(performance);
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now() + 61_000);
  onTestFinished(() => clock.mockRestore());
  expect(count(await visitAll(PATHS), 'HIT')).toBe(PATHS.length);
  expect((await connectionsInUse()).filter((address) => before.includes(address))).toEqual([]);
});
