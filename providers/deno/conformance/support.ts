// What the scenarios share.
import { once } from 'node:events';
import http from 'node:http';
import http2 from 'node:http2';
import { createRequire } from 'node:module';
import type { AddressInfo } from 'node:net';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { type Kv as DenoKv, openKv } from '@deno/kv';
import type { Sandbox } from '@routecache/conformance';
import { LOOPBACK } from '@routecache/conformance/backends';
import type { Kv, KvEntry, KvKey } from '#src/kv';
import { linkedKv } from './linked-kv.ts';

export const ID = '0b0e8a52-6c1d-4f3a-9e57-2d41c8b7a690';
export const KIB = 1024;
export const MINUTE = 60_000;

/** The SQLite backend, which enforces KV's limits. */
export async function sqlite(t: Sandbox): Promise<DenoKv> {
  const kv = await openKv(':memory:', { implementation: 'sqlite' });
  t.defer(() => kv.close());
  return kv;
}

export async function entriesOf(kv: Kv, prefix: KvKey = []): Promise<KvEntry[]> {
  const entries: KvEntry[] = [];
  for await (const entry of kv.list({ prefix })) entries.push(entry);
  return entries;
}

/** The database, with `step` before each call to it. */
export const interrupted = (kv: Kv, step: () => unknown): Kv =>
  linkedKv(kv, { pass: (call) => Promise.resolve(step()).then(call) });

/** Stops `Date.now()` at `ms` from now. KV keeps its own time. */
export function skip(t: Sandbox, ms: number): void {
  const now = Date.now() + ms;
  t.stub(Date, 'now', () => now);
}

export interface KvConnect {
  url: string;
  /** While it is down, it counts the requests that it has `refused`. */
  down: boolean;
  refused: number;
  stop(): Promise<void>;
}

/** A KV Connect server on loopback. It hands each request, as it is, to the native binding of @deno/kv. */
export async function startKvConnect(folder: string, token: string, client = 'node'): Promise<KvConnect> {
  const require = createRequire(import.meta.url);
  const binding = require(join(require.resolve('@deno/kv'), '../_napi_index.cjs'));
  const database = binding.open(join(folder, 'served.sqlite3'), undefined, false);
  const calls = new Map([
    ['/data/snapshot_read', binding.snapshotRead],
    ['/data/atomic_write', binding.atomicWrite],
  ]);
  const state = { down: false, refused: 0 };
  // Deno speaks HTTP/2 to it without asking, and Node's `fetch` HTTP/1.1.
  const { createServer } = (client === 'deno' ? http2 : http) as typeof http;
  const server = createServer(async (request, response) => {
    const body = await buffer(request);
    if (state.down) {
      state.refused++;
      return void response.writeHead(503).end();
    }
    if (request.headers.authorization !== `Bearer ${token}`) return void response.writeHead(401).end();
    const call = calls.get(request.url ?? '');
    if (call) {
      const reply = await call(database, body, false);
      return void response.writeHead(200, { 'content-type': 'application/x-protobuf' }).end(reply);
    }
    if (request.url !== '/connect') return void response.writeHead(404).end();
    response.writeHead(200, { 'content-type': 'application/json' }).end(
      JSON.stringify({
        version: 2,
        databaseId: ID,
        endpoints: [{ url: `${origin}/data`, consistency: 'strong' }],
        token,
        expiresAt: new Date(Date.now() + 3_600_000),
      }),
    );
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  const origin = `http://${LOOPBACK}:${(server.address() as AddressInfo).port}`;
  async function stop(): Promise<void> {
    await new Promise((resolve) => server.close(resolve));
    binding.close(database, false);
  }
  return Object.assign(state, { url: `${origin}/connect`, stop });
}
