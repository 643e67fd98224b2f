import { text } from 'node:stream/consumers';
import type { RateLimit } from '../backend.ts';
import { type HttpServer, serveHttp } from '../http-server.ts';
import type { EdgeStore } from './edge-store.ts';
import type { ApiReply, ApiRequest, CdnProfile } from './profile.ts';

export interface PurgeApi extends HttpServer {
  rateLimit?: RateLimit;
  /** Every call so far, refused ones too. */
  calls: ApiRequest[];
}

function fieldsOf(json: string): Record<string, unknown> {
  try {
    return { ...JSON.parse(json) };
  } catch {
    return {};
  }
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
    const { method = 'GET', url: path = '/' } = request;
    const headers = new Headers(request.headers as Record<string, string>);
    const authorized = headers.get('authorization') === `Bearer ${token}`;
    const rawBody = await text(request);
    const reply = carryOut({ method, path, headers, token, authorized, rawBody, body: fieldsOf(rawBody) });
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
