// Upstash's REST protocol in front of a plain Redis: https://upstash.com/docs/redis/features/restapi
import { buffer } from 'node:stream/consumers';
import { type HttpServer, serveHttp } from '../http-server.ts';
import { importPeer } from '../peers.ts';
import { LOOPBACK } from '../process.ts';

/** The limit of Upstash's smaller plans. */
const MAX_REQUEST_BYTES = 10 * 1024 * 1024;

type Outcome = { result: unknown } | { error: string };

function encode(reply: unknown, base64: boolean): unknown {
  if (Array.isArray(reply)) return reply.map((item) => encode(item, base64));
  if (!Buffer.isBuffer(reply)) return reply;
  return reply.toString(base64 && String(reply) !== 'OK' ? 'base64' : 'utf8');
}

/** Serves single commands and `/pipeline`. It goes on answering, with errors, while Redis is down. */
export async function startBridge(redisPort: number, token: string): Promise<HttpServer> {
  const { Redis } = await importPeer<typeof import('ioredis')>('ioredis', import.meta.url);
  const redis = new Redis(redisPort, LOOPBACK, {
    lazyConnect: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    retryStrategy: () => 100,
  });
  redis.on('error', () => {});
  await redis.connect();

  async function run([name, ...parameters]: unknown[], base64: boolean): Promise<Outcome> {
    try {
      // ioredis reshapes some replies, but only those of commands named in lower case.
      return {
        result: encode(await redis.callBuffer(String(name).toUpperCase(), parameters.map(String)), base64),
      };
    } catch (error) {
      return { error: (error as Error).message };
    }
  }

  const server = await serveHttp(async (request, response) => {
    const reply = (status: number, value: Outcome | Outcome[]): unknown =>
      response.writeHead(status, { 'content-type': 'application/json' }).end(JSON.stringify(value));
    const body = await buffer(request);
    if (request.headers.authorization !== `Bearer ${token}`)
      return reply(401, { error: 'WRONGPASS invalid password' });
    if (body.length > MAX_REQUEST_BYTES) return reply(400, { error: 'ERR max request size exceeded' });
    if (request.url !== '/' && request.url !== '/pipeline')
      return reply(404, { error: 'ERR the bridge has no such route' });

    const base64 = request.headers['upstash-encoding'] === 'base64';
    const sent: unknown[][] = JSON.parse(body.toString());
    if (request.url === '/pipeline')
      return reply(200, await Promise.all(sent.map((each) => run(each, base64))));
    const outcome = await run(sent, base64);
    return reply('error' in outcome ? 400 : 200, outcome);
  });

  return {
    origin: server.origin,
    async stop() {
      await server.stop();
      redis.disconnect();
    },
  };
}
