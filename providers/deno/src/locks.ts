import type { KvAtomic } from './kv.ts';

/** Under the deadlines of a purge and of a session's write, so that neither lands after it was given up. */
const WAIT_MS = 3000;
const LONGEST_PAUSE_MS = 20;

/**
 * On an SQLite file, Deno and @deno/kv both fail at once while another process writes. Nothing has been changed
 * then, so the call is made again. Only the message tells this failure from others.
 */
export async function whenUnlocked<Result>(call: () => Promise<Result>): Promise<Result> {
  const deadline = performance.now() + WAIT_MS;
  for (let attempt = 1; ; attempt++) {
    try {
      return await call();
    } catch (error) {
      if (!String(error).includes('database is locked') || performance.now() > deadline) throw error;
      await new Promise((resolve) =>
        setTimeout(resolve, Math.random() * Math.min(2 * attempt, LONGEST_PAUSE_MS)),
      );
    }
  }
}

/** Resolves with the commit's versionstamp, or with nothing if one of its checks failed. */
export async function commit(operation: KvAtomic): Promise<string | undefined> {
  const result = await whenUnlocked(() => operation.commit());
  return result.ok ? result.versionstamp : undefined;
}
