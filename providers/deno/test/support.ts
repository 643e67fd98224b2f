import { once } from 'node:events';
import { renameSync } from 'node:fs';
import http from 'node:http';
import http2 from 'node:http2';
import { createRequire } from 'node:module';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { openKv } from '@deno/kv';
import { LOOPBACK, runProcess } from '@routecache/conformance/backends';
import { onTestFinished, vi } from 'vitest';
import { scratchFolder, writeFiles } from '../../../test/support/astro.ts';
import { denoCommand } from '../dist/conformance/deno.js';

export const ID = '0b0e8a52-6c1d-4f3a-9e57-2d41c8b7a690';
export const KIB = 1024;

/** The SQLite backend, which enforces KV's limits. It closes when the test ends. */
export async function sqlite(path = ':memory:') {
  const kv = await openKv(path, { implementation: 'sqlite' });
  onTestFinished(() => kv.close());
  return kv;
}

export const entriesOf = (kv, prefix = []) => Array.fromAsync(kv.list({ prefix }));

/** Moves `Date` alone, until the test ends. */
export function skip(ms) {
  vi.setSystemTime(Date.now() + ms);
  onTestFinished(() => void vi.useRealTimers());
}

/** Runs `body` in a new process, with the two factories as `cache` and `session`, and gives what it returns. */
export async function runIn(runtime, scratch, body, { env, flags } = {}) {
  const file = join(scratch, 'script.mjs');
  writeFiles(scratch, {
    'draft.mjs': `
      import cache from '${new URL('../dist/runtime.js', import.meta.url)}';
      import session from '${new URL('../dist/session.js', import.meta.url)}';
      const result = await (async () => { ${body} })().catch((error) => error.message);
      console.log(JSON.stringify(result ?? null));
      process.exit();`,
  });
  // In one step, since an earlier call's process may be reading the file.
  renameSync(join(scratch, 'draft.mjs'), file);
  const node = { label: 'node', file: process.execPath, args: [file], cwd: scratch, env };
  return JSON.parse(await runProcess(runtime === 'deno' ? denoCommand({ file, scratch, env, flags }) : node));
}

/** A KV Connect server on loopback. It hands each request, as it is, to the native binding of @deno/kv. */
export async function startKvConnect(token, client = 'node') {
  const require = createRequire(import.meta.url);
  const binding = require(join(require.resolve('@deno/kv'), '../_napi_index.cjs'));
  const database = binding.open(join(scratchFolder(), 'served.sqlite3'), undefined, false);
  const calls = { '/data/snapshot_read': binding.snapshotRead, '/data/atomic_write': binding.atomicWrite };
  const state = { down: false, refused: 0 };
  // Deno speaks HTTP/2 to it without asking, and Node's `fetch` HTTP/1.1.
  const server = (client === 'deno' ? http2 : http).createServer(async (request, response) => {
    const body = await buffer(request);
    if (state.down) {
      state.refused++;
      return void response.writeHead(503).end();
    }
    if (request.headers.authorization !== `Bearer ${token}`) return void response.writeHead(401).end();
    if (calls[request.url]) {
      const reply = await calls[request.url](database, body, false);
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
  const origin = `http://${LOOPBACK}:${server.address().port}`;
  onTestFinished(async () => {
    await new Promise((resolve) => server.close(resolve));
    binding.close(database, false);
  });
  return Object.assign(state, { url: `${origin}/connect` });
}
