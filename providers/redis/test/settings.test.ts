import { LOOPBACK, startRedisServer } from '@routecache/conformance/backends';
import { afterAll, expect, test } from 'vitest';
import redisSession from '../src/session.ts';
import { clientOf, createShop, makeCertificate, own, setEnv, urlOf } from './support.ts';

const users = [
  ['shop', 'on', '>secret/@#%', '~*', '+@all', '-@dangerous', '-cluster'],
  ['reader', 'on', '>secret', '~other:*', '+@read'],
];
const server = await startRedisServer(undefined, {
  args: ['--requirepass', 'secret', ...users.flatMap((user) => ['--user', ...user])],
});
afterAll(server.stop);
const at = `${LOOPBACK}:${server.port}`;

test.for([
  [` redis://:secret@${at}/\n`, 0],
  [`redis://shop:${encodeURIComponent('secret/@#%')}@${at}/3?family=0`, 3],
])('signs in and picks the database: %#', async ([url, db]) => {
  setEnv(url);
  expect(await createShop().visitAll(['/', '/'])).toEqual(['MISS', 'HIT']);
  await redisSession().setItem('id', 'record');
  expect(await clientOf(server.port, { password: 'secret', db }).get('id')).toBe('record');
});

test.for([
  ['REDIS_URL is not set', ' '],
  ['must start with redis://', `https://:secret@${at}`],
  ['Percent-encode', `redis://shop:secret/x@${at}`],
  ['Percent-encode', `redis://shop:secret%@${at}`],
  ['only a database number', `redis://:secret@${at}/shop`],
  ['takes no query', `redis://:secret@${at}?tls=true`],
  ['user or password is wrong', `redis://:wrong-secret@${at}`],
  ['needs a password', `redis://${at}`],
  ['ACL forbids', `redis://reader:secret@${at}`],
  ['no database with', `redis://:secret@${at}/99`],
])('pages are served, and the rest says: %s', async ([message, url]) => {
  setEnv(url);
  const { host, visit, logs } = createShop();
  expect(await visit('/')).toBeNull();
  const calls = [host.invalidate({ tags: 'a' }), redisSession().setItem('secret-id', 'secret-record')];
  for (const said of [
    logs.join(),
    ...(await Promise.allSettled(calls)).map(({ reason }) => reason.message),
  ]) {
    expect(said).toContain(message);
    expect(said).not.toMatch(/secret|127\.0/);
  }
});

test('TLS needs a certificate that is trusted and is for the host', async () => {
  const { tls, pem } = makeCertificate();
  const { port } = await own(startRedisServer(undefined, { tls }));
  const read = (host, ca) => {
    setEnv(`rediss://${host}:${port}`, ca);
    return redisSession().getItem('id');
  };
  await expect(read('localhost', '')).rejects.toThrow('DEPTH_ZERO_SELF_SIGNED_CERT');
  await expect(read(LOOPBACK, pem)).rejects.toThrow('ERR_TLS_CERT_ALTNAME_INVALID');
  await expect(read('localhost', tls.cert)).rejects.toThrow('as PEM text');
  expect(await read('localhost', pem.replaceAll('\n', '\\n'))).toBeNull();
  expect(await createShop().visitAll(['/', '/'])).toEqual(['MISS', 'HIT']);

  // A connection over TLS is closed in its own way when it falls silent.
  const admin = clientOf(port, { tls: { ca: pem, servername: 'localhost' } });
  await admin.call('CLIENT', 'PAUSE', 60_000, 'WRITE');
  await expect(redisSession({ timeoutMs: 1000 }).setItem('id', 'late')).rejects.toThrow('answer in');
  await expect.poll(() => admin.info('clients')).toContain('connected_clients:1\r');
  await admin.call('CLIENT', 'UNPAUSE');
  expect(await redisSession().getItem('id')).toBeNull();
});

test('when Redis is full, pages give room to a session, and the log names the cause', async () => {
  const { port } = await own(startRedisServer());
  setEnv(urlOf(port));
  const [redis, { visit, logs }] = [clientOf(port), createShop()];
  for (let page = 0; page < 60; page++)
    await visit(`/${page}`, crypto.getRandomValues(new Uint8Array(50_000)));
  const used = Number(/used_memory:(\d+)/.exec(await redis.info('memory'))[1]);
  await redis.config('SET', 'maxmemory', used - 500_000);
  await redisSession().setItem('id', 'record');
  expect((await redis.keys('*:page:*')).length).toBeLessThan(31);

  await redis.config('SET', 'maxmemory', 1);
  await visit('/new');
  expect(logs.join()).toContain('the database is full');
});
