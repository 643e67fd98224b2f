import { json } from 'node:stream/consumers';
import type { RateLimit } from '../backend.ts';
import { type HttpServer, serveHttp } from '../http-server.ts';
import type { EdgeStore } from './edge-store.ts';
import type { ApiReply, ApiRequest, CdnProfile } from './profile.ts';

export interface PurgeApi extends HttpServer {
  rateLimit?: RateLimit;
  /** Every call so far, refused ones too. */
  calls: ApiRequest[];
}

export async function startPurgeApi(
  { purge: rules }: CdnProfile,
  store: EdgeStore,
  token: string,
): Promise<PurgeApi> {
  const { rate } = rules;
  const calls: ApiRequest[] = [];
  let counted: { at: number; names: string[] }[] = [];
  let exhaustedUntil = 0;

  function isOverRate(tags: string[] | 'everything'): boolean {
    if (!rate) return false;
    const now = Date.now();
    const names = rate.per === 'tag' ? [tags].flat() : ['site'];
    counted = counted.filter(({ at }) => now - at < rate.windowMs);
    const isUsedUp = (name: string): boolean =>
      counted.filter((call) => call.names.includes(name)).length >= rate.calls;
    if (now < exhaustedUntil || names.some(isUsedUp)) return true;
    counted.push({ at: now, names });
    return false;
  }

  function carryOut(request: ApiRequest): ApiReply {
    calls.push(request);
    const purge = rules.read(request);
    if ('status' in purge) return purge;
    if (rate && isOverRate(purge.tags)) return rate.exceeded;
    if (rules.delayMs) setTimeout(() => store.purge(purge), rules.delayMs);
    else store.purge(purge);
    return rules.accepted;
  }

  const server = await serveHttp(async (request, response) => {
    const body = await json(request).catch(() => undefined);
    const authorized = request.headers.authorization === `Bearer ${token}`;
    const isCall = request.method === 'POST' && typeof body === 'object' && body !== null;
    const reply = isCall
      ? carryOut({ path: request.url ?? '/', authorized, body: { ...body } })
      : { status: 400 };
    response.writeHead(reply.status, { 'content-type': 'application/json' }).end(JSON.stringify(reply.body));
  });

  const rateLimit: RateLimit | undefined = rate && {
    reset() {
      counted = [];
      exhaustedUntil = 0;
    },
    exhaust() {
      exhaustedUntil = Date.now() + rate.windowMs;
    },
  };
  return { ...server, rateLimit, calls };
}
