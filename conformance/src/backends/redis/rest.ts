import { randomUUID } from 'node:crypto';
import { SetupError } from '../../errors.ts';
import type { Connection } from '../backend.ts';
import { startLink } from '../link.ts';
import { startBridge } from './bridge.ts';
import { canRunContainers, startContainers } from './containers.ts';
import { passTimeInRedis } from './expiry.ts';
import { canRunRedis, startRedisServer } from './server.ts';

/** A Redis that speaks Upstash's REST protocol. */
export interface RestRedis {
  url: string;
  token: string;
  send<Reply>(...command: (string | number)[]): Promise<Reply>;
  /** The keys that match a glob. */
  keys(pattern: string): Promise<string[]>;
  stop(): Promise<void>;
}

async function provide(): Promise<Pick<RestRedis, 'url' | 'token' | 'stop'>> {
  // Not the provider's own variables: a developer's shell may hold those of production.
  const url = process.env.ROUTECACHE_REDIS_REST_URL?.trim().replace(/\/+$/, '');
  const given = process.env.ROUTECACHE_REDIS_REST_TOKEN?.trim();
  if (url && given) return { url, token: given, stop: async () => {} };
  if (url || given)
    throw new SetupError('Set both ROUTECACHE_REDIS_REST_URL and ROUTECACHE_REDIS_REST_TOKEN, or neither.');

  const token = randomUUID();
  const isAsked = process.env.ROUTECACHE_REDIS_CONTAINERS === '1';
  if (isAsked || (!canRunRedis() && (await canRunContainers()))) {
    const { origin, stop } = await startContainers(token);
    return { url: origin, token, stop };
  }
  const server = await startRedisServer();
  const bridge = await startBridge(server.port, token).catch(async (error) => {
    await server.stop();
    throw error;
  });
  return { url: bridge.origin, token, stop: () => bridge.stop().then(server.stop) };
}

/** The database that the environment names, or a `redis-server` behind the kit's bridge. Containers if they are asked for, or all there is. */
export async function startRestRedis(): Promise<RestRedis> {
  const { url, token, stop } = await provide();

  async function send<Reply>(...command: (string | number)[]): Promise<Reply> {
    const reply = await fetch(url, {
      method: 'POST',
      headers: { authorization: `Bearer ${token}`, 'content-type': 'application/json' },
      body: JSON.stringify(command),
      signal: AbortSignal.timeout(10_000),
    });
    if (!reply.ok) throw new Error(`Redis answered ${command[0]} with the status ${reply.status}.`);
    return (await reply.json()).result;
  }

  async function keys(pattern: string, cursor = '0'): Promise<string[]> {
    const [next, found] = await send<[string, string[]]>('SCAN', cursor, 'MATCH', pattern, 'COUNT', 1000);
    return String(next) === '0' ? found : [...found, ...(await keys(pattern, next))];
  }

  await send('PING');
  return { url, token, send, keys, stop };
}

/** For a provider with the options `prefix`, `urlEnv` and `tokenEnv`. Closing it deletes the site's keys alone. */
export async function connectToRedis(redis: RestRedis, prefix: string): Promise<Connection> {
  const { link, origin, stop } = await startLink(redis.url);
  const stem = prefix.toUpperCase().replace(/\W/g, '_');
  const options = { prefix, urlEnv: `${stem}_URL`, tokenEnv: `${stem}_TOKEN` };
  return {
    options,
    sessionOptions: options,
    // With a slash at its end, as it is often pasted.
    env: { [options.urlEnv]: `${origin}/`, [options.tokenEnv]: redis.token },
    link,
    passTime: (seconds) => passTimeInRedis(redis.send, `${prefix}.cache:*`, seconds),
    async close() {
      await stop();
      const keys = await redis.keys(`${prefix}[.:]*`);
      while (keys.length > 0) await redis.send('DEL', ...keys.splice(0, 500));
    },
  };
}
