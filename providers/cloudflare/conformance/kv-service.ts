// A Worker that lends its KV namespace to Workers in other processes. Their bindings are workerd's own, which
// speak HTTP; miniflare forwards each call here as it would to a remote namespace, with `MF-` headers.
import type { KvNamespace } from '@routecache/provider-cloudflare';
import { ReadCache, WriteThrottle } from './lag.ts';

interface Env {
  KV: KvNamespace;
  LAGGING: boolean;
}

type Stored = Awaited<ReturnType<KvNamespace['getWithMetadata']>>;

const values = new ReadCache<Stored>();
const texts = new ReadCache<string | null>();
const throttle = new WriteThrottle();

async function get({ KV, LAGGING }: Env, location: string, key: string): Promise<Response> {
  const load = async (): Promise<Stored[]> => [await KV.getWithMetadata(key, 'arrayBuffer')];
  const [stored] = await (LAGGING ? values.read(location, [key], load) : load());
  if (!stored?.value) return new Response(null, { status: 404 });
  const headers = stored.metadata ? { 'cf-kv-metadata': JSON.stringify(stored.metadata) } : undefined;
  return new Response(stored.value, { headers });
}

async function getMany({ KV, LAGGING }: Env, location: string, keys: string[]): Promise<Response> {
  async function load(wanted: string[]): Promise<(string | null)[]> {
    const found = await KV.get(wanted);
    return wanted.map((key) => found.get(key) ?? null);
  }
  const found = await (LAGGING ? texts.read(location, keys, load) : load(keys));
  return Response.json(Object.fromEntries(keys.map((key, index) => [key, found[index]])));
}

async function list({ KV }: Env, query: URLSearchParams): Promise<Response> {
  const { keys, ...rest } = await KV.list({
    prefix: query.get('prefix') ?? undefined,
    cursor: query.get('cursor') ?? undefined,
  });
  return Response.json({ ...rest, keys: keys.map(({ name }) => ({ name })) });
}

async function answer(request: Request, env: Env): Promise<Response> {
  const location = new URL(request.url).pathname;
  const { pathname, searchParams } = new URL(request.headers.get('mf-url') as string);
  const key = decodeURIComponent(pathname.slice(1));
  if (request.method === 'GET') return key ? get(env, location, key) : list(env, searchParams);
  if (request.method === 'POST') return getMany(env, location, (await request.json()).keys);

  const value = new Uint8Array(await request.arrayBuffer());
  if (env.LAGGING && !throttle.admits(key)) return new Response(null, { status: 429 });
  if (request.method === 'DELETE') {
    await env.KV.delete(key);
  } else {
    const ttl = searchParams.get('expiration_ttl');
    const metadata = request.headers.get('mf-header-cf-kv-metadata');
    await env.KV.put(key, value, {
      expirationTtl: ttl === null ? undefined : Number(ttl),
      metadata: metadata === null ? undefined : JSON.parse(metadata),
    });
  }
  return new Response();
}

const service: { fetch(request: Request, env: Env): Promise<Response> } = {
  fetch: (request, env) =>
    answer(request, env).catch(({ message }: Error) => {
      // Miniflare's refusal, such as "KV PUT failed: 400 Invalid expiration_ttl", goes back with its status.
      const status = Number(/failed: (\d{3})/.exec(message)?.[1] ?? 500);
      return new Response(message, { status });
    }),
};

export default service;
