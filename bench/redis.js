import { LOOPBACK, startBridge, startRedisServer } from '@routecache/conformance/backends';
import { Redis } from 'ioredis';

/** A Redis behind the REST bridge, which can be killed and started again on its port. */
export async function startRedis() {
  let server = await startRedisServer();
  const { port } = server;
  const bridge = await startBridge(port, 'token');
  return {
    port,
    env: {
      UPSTASH_REDIS_REST_URL: bridge.origin,
      UPSTASH_REDIS_REST_TOKEN: 'token',
      REDIS_URL: `redis://${LOOPBACK}:${port}`,
    },
    /** Resolves when Redis answers again. */
    async stall(ms) {
      const client = new Redis(port, LOOPBACK);
      await client.client('PAUSE', ms);
      await client.ping();
      client.disconnect();
    },
    kill: () => server.stop(),
    async restart() {
      server = await startRedisServer(port);
    },
    stop: () => bridge.stop().then(() => server.stop()),
  };
}
