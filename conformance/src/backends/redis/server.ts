import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { SetupError } from '../../errors.ts';
import { findOnPath, isDebian, unpackDebian } from '../debian.ts';
import { freePort, LOOPBACK, startProcess } from '../process.ts';

export interface RedisServer {
  port: number;
  stop(): Promise<void>;
}

async function locate(): Promise<{ file: string; env?: Record<string, string> }> {
  const file = findOnPath('redis-server');
  if (file) return { file };
  if (!isDebian()) {
    throw new SetupError(
      'This run needs Redis. Install redis-server (brew install redis, dnf install redis), start Docker, or set ROUTECACHE_REDIS_REST_URL and ROUTECACHE_REDIS_REST_TOKEN.',
    );
  }
  const { root, env } = await unpackDebian(['redis-server', 'redis-tools']);
  return { file: join(root, 'usr/bin/redis-server'), env };
}

/** A real Redis on loopback that writes nothing to disk. */
export async function startRedisServer(port?: number): Promise<RedisServer> {
  const program = await locate();
  port ??= await freePort();
  const args = [
    '--bind',
    LOOPBACK,
    '--port',
    String(port),
    '--save',
    '',
    '--dbfilename',
    `routecache-${port}.rdb`,
  ];
  const { stop } = await startProcess({ label: 'redis-server', ...program, args, cwd: tmpdir() }, port);
  return { port, stop };
}
