import { defineSessionDriver, type SessionFactory, type SessionOptions } from '@routecache/sdk';
import { redisSessions } from '@routecache/sdk/redis';
import { tcpLink } from './link.ts';
import { type ConnectionOptions, connectionRules } from './settings.ts';

export interface RedisSessionOptions extends SessionOptions, ConnectionOptions {}

/** The driver may begin an attempt a fifth into its deadline, and the attempt must be over when it reports failure. */
const SHARE_OF_DEADLINE = 0.75;

const factory: SessionFactory<RedisSessionOptions> = defineSessionDriver<RedisSessionOptions>({
  name: 'redis',
  options: connectionRules,
  backend(options) {
    const ms = options.timeoutMs * SHARE_OF_DEADLINE;
    return redisSessions(tcpLink(options, { sendMs: ms, answerMs: ms }), options.prefix);
  },
});

export default factory;
