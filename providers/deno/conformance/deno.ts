import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import type { Server } from '@routecache/conformance';
import { type Command, LOOPBACK, resolvePeer, serveProcess } from '@routecache/conformance/backends';

export interface DenoRun {
  /** The module to run. */
  file: string;
  /** A folder for Deno's own files, and the only one that the module may write to. */
  scratch: string;
  env?: Record<string, string>;
  /** Default: `['--unstable-kv']`. */
  flags?: string[];
}

/** The binary itself. The package's own command wraps it in a Node process, whose end would leave it running. */
function findBinary(): string {
  const manifest = resolvePeer('deno/package.json', import.meta.url);
  const { resolve } = createRequire(manifest);
  for (const platform of Object.keys(JSON.parse(readFileSync(manifest, 'utf8')).optionalDependencies)) {
    try {
      const folder = dirname(resolve(`${platform}/package.json`));
      const binary = join(folder, process.platform === 'win32' ? 'deno.exe' : 'deno');
      if (platform.includes(`${process.platform}-${process.arch}`) && existsSync(binary)) return binary;
    } catch {
      // Only this machine's package is installed.
    }
  }
  throw new Error('The package deno has no binary for this machine. Install its optional dependencies.');
}

/** Runs a module under the real `deno`, which downloads nothing and reaches loopback only. */
export function denoCommand({ file, scratch, env, flags = ['--unstable-kv'] }: DenoRun): Command {
  const offline = ['--no-config', '--no-lock', '--no-remote', '--cached-only', '--node-modules-dir=manual'];
  const allowed = ['read', 'env', 'sys', `write=${scratch}`, `net=${LOOPBACK}`].map(
    (what) => `--allow-${what}`,
  );
  return {
    label: 'deno',
    file: findBinary(),
    args: ['run', '--no-prompt', ...offline, ...allowed, ...flags, file],
    cwd: dirname(file),
    env: { ...env, DENO_NO_UPDATE_CHECK: '1', DENO_DIR: join(scratch, 'deno'), NO_COLOR: '1' },
  };
}

/** As `denoCommand`, for a server that listens where HOST and PORT say. */
export function serveWithDeno(run: DenoRun): Promise<Server> {
  return serveProcess(denoCommand(run));
}
