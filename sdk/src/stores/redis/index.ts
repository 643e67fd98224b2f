// What the providers that reach Redis through Upstash's client have in common. They bring the client.
export {
  connectRedis,
  type RedisOptions,
  type RedisPlatform,
  redisRules,
  type SendCommand,
} from './connection.ts';
export { defineRedisSessions, type RedisSessionOptions } from './sessions.ts';
export { redisStore } from './store.ts';
