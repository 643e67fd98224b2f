import http from 'node:http';
import https from 'node:https';
import { text } from 'node:stream/consumers';
import type { SiteRequest, SiteResponse } from './host.ts';

/** Not `fetch`, which decompresses, refuses a `Host` header, and adds cache headers of its own. */
export function sendOverHttp(origin: string, { body, ...request }: SiteRequest): Promise<SiteResponse> {
  return new Promise((resolve, reject) => {
    // A connection each, so that no request meets a socket that the server is just closing.
    const options = { ...request, agent: false, maxHeaderSize: 256 * 1024 };
    const outgoing = (origin.startsWith('https:') ? https : http).request(origin, options, (incoming) => {
      const headers = new Headers();
      for (const [name, values = []] of Object.entries(incoming.headersDistinct)) {
        for (const value of values) headers.append(name, value);
      }
      resolve({ status: incoming.statusCode ?? 0, headers, body: incoming });
    });
    outgoing.on('error', reject).end(body);
  });
}

/** These describe one connection, and each hop sets its own. */
const HOP_BY_HOP = ['connection', 'keep-alive', 'transfer-encoding'];

export async function readRequest(incoming: http.IncomingMessage): Promise<SiteRequest> {
  const headers = Object.entries(incoming.headers).filter(([name]) => !HOP_BY_HOP.includes(name));
  return {
    method: incoming.method ?? 'GET',
    path: incoming.url ?? '/',
    headers: Object.fromEntries(headers.map(([name, value]) => [name, String(value)])),
    body: (await text(incoming)) || undefined,
  };
}

export function writeHead(outgoing: http.ServerResponse, status: number, headers: Headers): void {
  outgoing.writeHead(status, [...headers].filter(([name]) => !HOP_BY_HOP.includes(name)).flat());
}
