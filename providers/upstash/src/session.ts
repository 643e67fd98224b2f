import type { SessionFactory } from '@routecache/sdk';
import { defineRedisSessions, type RedisSessionOptions } from '@routecache/sdk/redis';
import { upstash } from './platform.ts';

export type UpstashSessionOptions = RedisSessionOptions;

const factory: SessionFactory<UpstashSessionOptions> = defineRedisSessions(upstash);

export default factory;
