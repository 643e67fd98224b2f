import { mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { expect, onTestFinished, vi } from 'vitest';
import { freePort, LOOPBACK, runProcess, startProcess } from '../../conformance/dist/backends/process.js';

export const ROOT = resolve(import.meta.dirname, '../..');
const ASTRO = join(ROOT, 'node_modules/astro/bin/astro.mjs');

export function scratchFolder() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), 'routecache-test-')));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

export function writeFiles(folder, files) {
  for (const [path, content] of Object.entries(files)) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(join(folder, path), content);
  }
}

export function linkPackages(site, names) {
  for (const name of names) {
    mkdirSync(dirname(join(site, 'node_modules', name)), { recursive: true });
    symlinkSync(realpathSync(join(ROOT, 'node_modules', name)), join(site, 'node_modules', name));
  }
}

/** A site outside the checkout that sees only the named packages, as under pnpm. It goes when the test ends. */
export function createSite(packages, files) {
  const site = scratchFolder();
  const dependencies = Object.fromEntries(['astro', ...packages].map((name) => [name, '*']));
  writeFiles(site, { 'package.json': JSON.stringify({ type: 'module', dependencies }), ...files });
  linkPackages(site, Object.keys(dependencies));
  return site;
}

/** Resolves with what the build printed. */
export function build(site, env = {}, args = []) {
  const command = {
    label: 'astro build',
    file: process.execPath,
    args: [ASTRO, 'build', ...args],
    cwd: site,
  };
  return runProcess({ ...command, env: { NODE_ENV: 'production', ...env } });
}

/** Starts a Node server that reads HOST and PORT. `args` may be a function of the port. */
export async function start(
  site,
  env = {},
  args = ['dist/server/entry.mjs'],
  port = undefined,
  signal = undefined,
) {
  port ??= await freePort();
  const server = await startProcess(
    {
      label: 'The site',
      file: process.execPath,
      args: typeof args === 'function' ? args(port) : args,
      cwd: site,
      signal,
      env: { HOST: LOOPBACK, PORT: String(port), ...env },
    },
    port,
  );
  const origin = `http://${LOOPBACK}:${port}`;
  return {
    ...server,
    port,
    origin,
    fetch: (path, init) => fetch(origin + path, { redirect: 'manual', ...init }),
  };
}

/** Starts `astro dev`, which would otherwise ask the registry for a newer Astro. */
export async function startDev(site, { signal } = {}) {
  const env = {
    ASTRO_DISABLE_UPDATE_CHECK: 'true',
    ASTRO_TELEMETRY_DISABLED: '1',
    NODE_ENV: 'development',
    VITEST: '',
  };
  const args = (port) => [ASTRO, 'dev', '--host', LOOPBACK, '--port', String(port)];
  const server = await start(site, env, args, undefined, signal);
  // An open port is not enough. Vite first listens for a moment to see that it is free, and resets whoever connects.
  try {
    await vi.waitFor(() => expect(server.output()).toContain('ready in'), 60_000);
  } catch (error) {
    await server.stop();
    throw error;
  }
  return server;
}

const untilTestEnds =
  (begin) =>
  async (...args) => {
    const server = await begin(...args);
    onTestFinished(server.stop);
    return server;
  };

export const serve = untilTestEnds(start);
export const serveDev = untilTestEnds(startDev);
