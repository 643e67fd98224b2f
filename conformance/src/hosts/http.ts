import http from 'node:http';
import https from 'node:https';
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
