import { once } from 'node:events';
import { createServer, type IncomingMessage, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { LOOPBACK } from './process.ts';

export interface HttpServer {
  origin: string;
  stop(): Promise<void>;
}

/** Listens on a free loopback port. If `answer` throws, the client's connection is cut. */
export async function serveHttp(
  answer: (request: IncomingMessage, response: ServerResponse) => Promise<unknown>,
): Promise<HttpServer> {
  // An idle connection stays open, so that no request meets one that is just closing.
  const server = createServer({ keepAliveTimeout: 0, maxHeaderSize: 256 * 1024 }, (request, response) => {
    answer(request, response).catch(() => response.destroy());
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  return {
    origin: `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`,
    async stop() {
      server.closeAllConnections();
      await new Promise((resolve) => server.close(resolve));
    },
  };
}

/** A server that gives every request the same answer, as an API that refuses does. */
export function serveReply(
  status: number,
  body?: string,
  headers?: Record<string, string>,
): Promise<HttpServer> {
  return serveHttp(async (_request, response) => response.writeHead(status, headers).end(body));
}
