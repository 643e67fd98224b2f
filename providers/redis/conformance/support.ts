// What the set-ups and the scenarios share.
import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Options, Sandbox, SandboxSite } from '@routecache/conformance';
import { LOOPBACK, type RedisServer, runProcess, startRedisServer } from '@routecache/conformance/backends';
import type { RedisLink } from '@routecache/sdk/redis';
import { Redis, type RedisOptions } from 'ioredis-6';
import { tcpLink, type Use } from '#src/link';

export type ServerOptions = NonNullable<Parameters<typeof startRedisServer>[1]>;

export const urlOf = (port: number): string => `redis://${LOOPBACK}:${port}`;

export const sentinelUrlOf = (ports: number[], rest = 'shop/2'): string =>
  `redis+sentinel://default:secret@${ports.map((port) => `${LOOPBACK}:${port}`).join()}/${rest}`;

export const startServer = (t: Sandbox, options?: ServerOptions): Promise<RedisServer> =>
  t.own(startRedisServer(undefined, options));

/** It watches the primary `shop`. `lines` are added to its configuration. */
export function startSentinel(
  t: Sandbox,
  primaryPort: number,
  lines: string[] = [],
  tls?: ServerOptions['tls'],
): Promise<RedisServer> {
  const sentinelFile = join(t.folder(), 'sentinel.conf');
  const watching = [`sentinel monitor shop ${LOOPBACK} ${primaryPort} 1`, 'sentinel auth-pass shop secret'];
  writeFileSync(sentinelFile, [...watching, ...lines, ''].join('\n'));
  return startServer(t, { sentinelFile, tls });
}

export function clientOf(t: Sandbox, port: number, options: Omit<RedisOptions, 'replyMapping'> = {}): Redis {
  const client = new Redis(port, LOOPBACK, options).on('error', () => {});
  t.defer(() => client.disconnect());
  return client;
}

/** With no local tier, so that every hit comes from Redis. */
export const shopOf = (t: Sandbox, options?: Options): SandboxSite =>
  t.site({ storeTimeoutMs: 10_000, localTier: false, ...options });

/** What the cache and the sessions send their commands through. It reads the URL at its first use. */
export function linkTo(url: string, use?: Partial<Use>): Required<RedisLink> {
  process.env.REDIS_URL = url;
  const usual = { sendMs: 5000, answerMs: 5000, namespace: 'shop.cache', needsScripts: true };
  return tcpLink({}, { ...usual, ...use }) as Required<RedisLink>;
}

/** Stops `performance.now()`, and returns what moves it on. Timers go on as before. */
export function stopClock(t: Sandbox): (ms: number) => void {
  let now = 1_000_000;
  t.stub(performance, 'now', () => now);
  return (ms) => {
    now += ms;
  };
}

export interface Certificate {
  /** The files. */
  tls: { cert: string; key: string };
  pem: string;
  keyPem: string;
}

/** Self-signed, and for the name `localhost` alone. */
export async function makeCertificate(folder: string): Promise<Certificate> {
  const [cert, key] = [join(folder, 'cert.pem'), join(folder, 'key.pem')];
  const request = 'req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -subj /CN=test';
  const args = [
    ...request.split(' '),
    '-addext',
    'subjectAltName=DNS:localhost',
    '-out',
    cert,
    '-keyout',
    key,
  ];
  await runProcess({ label: 'openssl', file: 'openssl', args });
  return { tls: { cert, key }, pem: readFileSync(cert, 'utf8'), keyPem: readFileSync(key, 'utf8') };
}

/** Resolves with what a script that purges the tag has printed, once it has exited by itself. */
export function runPurgeScript(url: string, tag = 'all'): Promise<string> {
  const script = `import redisCache from '${import.meta.resolve('@routecache/provider-redis/runtime')}';
    setTimeout(() => process.exit(1), 20_000).unref();
    await redisCache({ storeTimeoutMs: 10_000 }).invalidate({ tags: '${tag}' }).then(() => console.log('purged'), ({ code }) => console.log(code));`;
  const args = ['--input-type=module', '--eval', script];
  return runProcess({ label: 'The script', file: process.execPath, args, env: { REDIS_URL: url } });
}
