import { renameSync } from 'node:fs';
import { join } from 'node:path';
import { openKv } from '@deno/kv';
import { runProcess } from '@routecache/conformance/backends';
import { onTestFinished, vi } from 'vitest';
import { writeFiles } from '../../../test/support/astro.ts';
import { denoCommand } from '../dist/conformance/deno.js';

/** The SQLite backend, which enforces KV's limits. It closes when the test ends. */
export async function sqlite(path = ':memory:') {
  const kv = await openKv(path, { implementation: 'sqlite' });
  onTestFinished(() => kv.close());
  return kv;
}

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
