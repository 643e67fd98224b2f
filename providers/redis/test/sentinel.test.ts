import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
import { freePort, LOOPBACK, startRedisServer } from '@routecache/conformance/backends';
import { afterEach, expect, test, vi } from 'vitest';
import { scratchFolder } from '../../../test/support/astro.ts';
import redisSession from '../src/session.ts';
import { startBalancer } from './proxies.ts';
import { clientOf, createShop, own, PROGRAMS, runPurgeScript, setEnv, startReplica } from './support.ts';

afterEach(() => vi.unstubAllEnvs());

const SLOWLY = { timeout: 90_000, interval: 200 };
const SERVER_ARGS = ['--requirepass', 'secret', '--masterauth', 'secret', '--repl-diskless-sync-delay', '0'];
const urlOf = (ports, rest = 'shop/2') =>
  `redis+sentinel://default:secret@${ports.map((port) => `${LOOPBACK}:${port}`).join()}/${rest}`;

function startSentinel(primaryPort, { quorum = 1, lines = [], ...options } = {}) {
  const sentinelFile = join(scratchFolder(), 'sentinel.conf');
  const watching = [
    `monitor shop ${LOOPBACK} ${primaryPort} ${quorum}`,
    'auth-pass shop secret',
    'down-after-milliseconds shop 2000',
    'failover-timeout shop 5000',
  ];
  writeFileSync(sentinelFile, [...watching.map((line) => `sentinel ${line}`), ...lines, ''].join('\n'));
  return own(startRedisServer(undefined, { ...options, sentinelFile }));
}

async function startPair(program) {
  const primary = await own(startRedisServer(undefined, { program, args: SERVER_ARGS }));
  const replica = await startReplica(primary.port, { program, args: SERVER_ARGS, password: 'secret' });
  await replica.client.select(2);
  return { primary, replica };
}

test.for(PROGRAMS)(
  '%s: when the primary dies, pages, purges and sessions follow the Sentinels',
  async (program) => {
    const { primary, replica } = await startPair(program);
    const options = { program, quorum: 2, lines: ['requirepass other-secret'] };
    const ports = [];
    while (ports.length < 3) ports.push((await startSentinel(primary.port, options)).port);
    for (const sentinel of ports.map((port) => clientOf(port, { password: 'other-secret', protocol: 2 })))
      await expect
        .poll(async () => String(await sentinel.call('SENTINEL', 'MASTER', 'shop')), SLOWLY)
        .toContain('num-slaves,1,num-other-sentinels,2');

    // The first Sentinel in the URL is down.
    const url = urlOf([await freePort(), ...ports]);
    setEnv(url);
    vi.stubEnv('REDIS_SENTINEL_PASSWORD', 'other-secret');
    const [{ visit, visitAll }, sessions] = [createShop(), redisSession()];
    expect(await visitAll(['/', '/'])).toEqual(['MISS', 'HIT']);
    await sessions.setItem('id', 'record');
    await expect.poll(() => replica.client.get('id')).toBe('record');

    await primary.stop();
    await expect(sessions.setItem('id', 'failed')).rejects.toThrow('Could not write');
    await expect.poll(() => visit('/'), SLOWLY).toBe('HIT');
    expect(await sessions.getItem('id')).toBe('record');
    expect(await runPurgeScript(url)).toBe('purged\n');
    expect(await visit('/')).toBe('MISS');
  },
);

test('a primary that was replaced and does not know it is left, though one Sentinel still names it', async () => {
  const { primary, replica } = await startPair();
  const sentinel = await startSentinel(primary.port);
  const admin = clientOf(sentinel.port);
  const sessions = redisSession();
  // It watches another server, and so never hears of the failover. It also answers first.
  const other = await own(startRedisServer(undefined, { args: SERVER_ARGS }));
  const [cutOff, far] = [await startSentinel(other.port), await startBalancer(sentinel.port)];
  far.lagMs = 5;
  setEnv(urlOf([sentinel.port]));
  await sessions.setItem('id', 'before');
  await expect.poll(() => admin.call('SENTINEL', 'FAILOVER', 'shop').catch(String), SLOWLY).toBe('OK');
  await expect
    .poll(() => admin.call('SENTINEL', 'GET-MASTER-ADDR-BY-NAME', 'shop'), SLOWLY)
    .toEqual([LOOPBACK, String(replica.port)]);
  await sleep(1000);
  await sessions.setItem('id', 'after');
  expect(await replica.client.get('id')).toBe('after');

  setEnv(urlOf([cutOff.port, far.port]));
  expect(await redisSession().getItem('id')).toBe('after');
});
