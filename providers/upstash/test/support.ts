import { LOOPBACK, startBridge, startRedisServer } from '@routecache/conformance/backends';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';

/** An empty Redis for one test: a client of its own protocol, and a REST bridge whose token is `token`. */
export async function startOwnRedis() {
  const server = await startRedisServer();
  const bridge = await startBridge(server.port, 'token');
  const redis = new Redis(server.port, LOOPBACK);
  onTestFinished(async () => {
    redis.disconnect();
    await bridge.stop().then(server.stop);
  });
  return { redis, bridge };
}
