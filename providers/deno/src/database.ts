import { type ErrorCode, type OptionRule, option, RoutecacheError, requireEnv } from '@routecache/sdk';
import type { Kv } from './kv.ts';
import { whenUnlocked } from './locks.ts';
import { decodeV8String } from './v8-string.ts';

export interface DatabaseOptions {
  /**
   * An SQLite file, or a KV Connect URL, whose token is read from `DENO_KV_ACCESS_TOKEN`.
   * Default: Deno's own database under Deno, and `.routecache.sqlite3` in the working directory elsewhere.
   */
  path?: string;
  /** An open database, in place of `path`. For the factories only, as it cannot be written into a build. */
  kv?: Kv;
}

export const databaseRules: Record<keyof DatabaseOptions, OptionRule> = {
  path: option.text,
  kv: {
    expected: 'an open Deno KV database, as from `await Deno.openKv()`',
    accepts: (value) => typeof (value as Partial<Kv> | null)?.atomic === 'function',
  },
};

interface DenoGlobal {
  openKv?(path?: string): Promise<Kv>;
  env: { get(name: string): string | undefined; set(name: string, value: string): void };
}

/** With no path, @deno/kv would keep everything in this process and lose it at a restart. */
const DEFAULT_FILE = '.routecache.sqlite3';
const TOKEN_VARIABLE = 'DENO_KV_ACCESS_TOKEN';
/** Callers stop waiting much sooner. This ends a request that hangs, so that the database is opened anew. */
const ABANDON_AFTER_MS = 30_000;

const failure = (code: ErrorCode, problem: string): Error => new RoutecacheError(code, 'deno', problem);

function openInDeno(deno: DenoGlobal, path: string | undefined, token: string | undefined): Promise<Kv> {
  if (!deno.openKv) {
    const remedy = 'Run deno with --unstable-kv, or put "unstable": ["kv"] in deno.json.';
    throw failure('ROUTECACHE_BAD_OPTION', `Deno KV is switched off. ${remedy}`);
  }
  // Deno reads the variable itself, and does not forgive stray whitespace.
  if (token && deno.env.get(TOKEN_VARIABLE) !== token) deno.env.set(TOKEN_VARIABLE, token);
  return deno.openKv(path);
}

async function openElsewhere(path: string, accessToken: string | undefined): Promise<Kv> {
  // The name is computed so that bundlers leave it alone.
  const specifier = ['@routecache/provider-deno', 'native'].join('/');
  const { openKv }: typeof import('./native.ts') = await import(/* @vite-ignore */ specifier).catch(() => {
    const remedy = 'Install @routecache/provider-deno where the site runs, or run the site under Deno.';
    throw failure('ROUTECACHE_BAD_OPTION', `@deno/kv could not be loaded. ${remedy}`);
  });
  return openKv(path, {
    accessToken,
    // A write that was reported as failed must not land later.
    maxRetries: 0,
    fetcher: (url: string, init?: RequestInit) =>
      fetch(url, { ...init, signal: AbortSignal.timeout(ABANDON_AFTER_MS) }),
    decodeV8: decodeV8String,
    encodeV8() {
      throw new TypeError('Only bytes are stored.');
    },
  });
}

async function open(path: string | undefined): Promise<Kv> {
  const url = path && /^\s*https?:\/\//i.test(path) ? path.trim().replace(/\/+$/, '') : undefined;
  const token = url && (await requireEnv('deno', TOKEN_VARIABLE, 'an access token for the KV database'));
  const { Deno } = globalThis as { Deno?: DenoGlobal };
  try {
    return await whenUnlocked(() =>
      Deno ? openInDeno(Deno, url ?? path, token) : openElsewhere(url ?? path ?? DEFAULT_FILE, token),
    );
  } catch (error) {
    if (error instanceof RoutecacheError) throw error;
    const remedy = url
      ? `check that \`path\` can be reached, and that ${TOKEN_VARIABLE} is right`
      : 'check that `path` is a file in a folder that exists, and that the site may read and write there';
    throw failure('ROUTECACHE_BACKEND_FAILED', `the database did not open; ${remedy}`);
  }
}

/** By path, so that a site's cache and its sessions share one connection. */
const opened = new Map<string | undefined, Promise<Kv>>();

/** Opens the database at its first use. After a failure, the next use tries again. */
export async function database({ path, kv }: DatabaseOptions): Promise<Kv> {
  if (kv) return kv;
  let opening = opened.get(path);
  if (!opening) {
    opening = open(path);
    opened.set(path, opening);
    opening.catch(() => opened.delete(path));
  }
  return opening;
}
