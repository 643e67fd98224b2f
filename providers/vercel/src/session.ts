import type { SessionFactory } from '@routecache/sdk';
import { defineRedisSessions, type RedisSessionOptions } from '@routecache/sdk/redis';
import { Redis } from '@upstash/redis';

export type VercelSessionOptions = RedisSessionOptions;

/** Vercel KV has become Upstash, under the same variables. */
const factory: SessionFactory<VercelSessionOptions> = defineRedisSessions({
  name: 'vercel',
  Redis,
  variables: ['KV_REST_API'],
});

export default factory;
