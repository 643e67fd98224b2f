import { buffer } from 'node:stream/consumers';
import { serveHttp } from './http-server.ts';

/** With `lost-reply` the backend does what it was asked, and the caller never hears. */
export type LinkFault = 'refused' | 'stalled' | 'lost-reply' | 429 | 500;

/** The way from a site to its backend, which the outage cases break and mend. */
export class Link {
  fault: LinkFault | undefined;
  /** How many calls have come this way, whatever became of them. */
  calls = 0;
  /** How many more calls get through before the fault applies. */
  spared = 0;

  /** Makes one call to the backend, or fails as the fault says. An HTTP fault's error has its `status`. */
  async pass<Reply>(call: () => Promise<Reply>): Promise<Reply> {
    const { fault } = this;
    this.calls++;
    if (fault === undefined || this.spared-- > 0) return call();
    if (fault === 'stalled') return new Promise(() => {});
    if (fault === 'lost-reply') await call();
    const status = typeof fault === 'number' ? fault : undefined;
    throw Object.assign(new Error(status ? `The backend answered ${status}.` : 'The connection was cut.'), {
      status,
    });
  }
}

export interface ProxiedLink {
  link: Link;
  /** Stands in for the upstream's origin. */
  origin: string;
  stop(): Promise<void>;
}

/** Headers of one connection, and those that `fetch` sets or undoes itself. */
const UNFORWARDED =
  /^(?:connection|content-encoding|content-length|expect|host|keep-alive|transfer-encoding)$/;

const forwarded = (headers: [string, string][]) => headers.filter(([name]) => !UNFORWARDED.test(name));

/** A link as an HTTP proxy on loopback, for a backend that is reached over HTTP. A function is asked at each call. */
export async function startLink(upstream: string | (() => string)): Promise<ProxiedLink> {
  const link = new Link();
  const server = await serveHttp(async (request, response) => {
    const sent = await buffer(request);
    const forward = async () => {
      const reply = await fetch((typeof upstream === 'string' ? upstream : upstream()) + request.url, {
        method: request.method,
        headers: forwarded(Object.entries(request.headers as Record<string, string>)),
        body: sent.length > 0 ? sent : undefined,
        redirect: 'manual',
      });
      const headers = forwarded([...reply.headers]);
      return { status: reply.status, headers, body: Buffer.from(await reply.arrayBuffer()) };
    };
    try {
      const { status, headers, body } = await link.pass(forward);
      response.writeHead(status, headers).end(body);
    } catch (error) {
      const { status, message } = error as Error & { status?: number };
      if (!status) throw error;
      response
        .writeHead(status, { 'content-type': 'application/json' })
        .end(JSON.stringify({ error: message }));
    }
  });
  return { link, ...server };
}
