import type { SessionBackend } from '../../sessions/backend.ts';
import { defineSessionDriver, type SessionFactory, type SessionOptions } from '../../sessions/driver.ts';
import {
  connectRedis,
  type RedisOptions,
  type RedisPlatform,
  redisRules,
  type SendCommand,
} from './connection.ts';

export interface RedisSessionOptions extends SessionOptions, RedisOptions {}

/** A record is a plain string, as unstorage's drivers and `@vercel/kv` write it. */
function redisBackend(send: SendCommand): SessionBackend {
  return {
    async get(key) {
      const text = await send<string | null>('GET', key);
      return text === null ? undefined : { text };
    },
    async set(key, text, expiresAt) {
      // A duration, since Redis's clock is not ours.
      const expiry = expiresAt === undefined ? [] : ['PX', Math.max(1, expiresAt - Date.now())];
      await send('SET', key, text, ...expiry);
    },
    async delete(key) {
      await send('DEL', key);
    },
    async *keys(prefix) {
      const pattern = `${prefix.replace(/[*?[\]\\]/g, '\\$&')}*`;
      let cursor = '0';
      do {
        const [next, keys] = await send<[string, string[]]>('SCAN', cursor, 'MATCH', pattern, 'COUNT', 1000);
        yield* keys.length > 0 ? keys : [undefined];
        cursor = String(next);
      } while (cursor !== '0');
    },
  };
}

export function defineRedisSessions(platform: RedisPlatform): SessionFactory<RedisSessionOptions> {
  return defineSessionDriver<RedisSessionOptions>({
    name: platform.name,
    options: redisRules,
    backend: (options) => redisBackend(connectRedis(platform, options, options.timeoutMs)),
  });
}
