import assert from 'node:assert/strict';
import { execFile } from 'node:child_process';
import { join } from 'node:path';
import { promisify } from 'node:util';
import {
  findOnPath,
  isDebian,
  runProcess,
  serveProcess,
  unpackDebian,
} from '@routecache/conformance/backends';
import { alternate } from './rounds.js';

const SITE = join(import.meta.dirname, 'site');
const ASTRO = join(import.meta.dirname, '../node_modules/astro/bin/astro.mjs');

/** wrk looks for its end every 100 ms, so a turn lasts 0.2 s. */
const TURN_MS = 180;

const node = (args, env) => ({
  label: args.join(' '),
  file: process.execPath,
  args,
  cwd: SITE,
  env: { NODE_ENV: 'production', ...env },
});

const builds = new Set();
const servers = [];

export async function serveScript(args, env) {
  const server = await serveProcess(node(args, env));
  servers.push(server);
  return server.origin;
}

/** The site, built with one of the caches in its config. Resolves with its origin. */
export async function serveSite(cache, { mode = 'standalone', front = false, env } = {}) {
  const build = `${cache}-${mode}`;
  if (!builds.has(build))
    await runProcess(
      node([ASTRO, 'build'], { BENCH_CACHE: cache, BENCH_MODE: mode, ASTRO_TELEMETRY_DISABLED: '1' }),
    );
  builds.add(build);
  return serveScript(['server.js', build, ...(front ? ['front'] : [])], env);
}

export const stopServers = () => Promise.all(servers.splice(0).map((server) => server.stop()));

/** A client in Node would be slower than the fastest of the servers. */
async function findWrk() {
  const file = findOnPath('wrk');
  if (file) return { file };
  if (!isDebian()) throw new Error('Install wrk.');
  const { root, env } = await unpackDebian(['wrk']);
  return { file: join(root, 'usr/bin/wrk'), env };
}

/**
 * A contender that measures requests a second, on 16 connections. It first checks the `X-Astro-Cache`, the size and
 * the encoding of an answer, so that the right thing is measured.
 */
export async function hammer(url, status, { alwaysNew = false, encoding = null } = {}) {
  const wrk = await findWrk();
  const accept = encoding ?? 'identity';
  await (await fetch(url)).text();
  const response = await fetch(alwaysNew ? `${url}?n=new` : url, { headers: { 'accept-encoding': accept } });
  const seen = ['x-astro-cache', 'content-encoding'].map((name) => response.headers.get(name));
  assert.deepEqual([...seen, Math.round((await response.bytes()).length / 1000)], [status, encoding, 54]);

  async function requestsPerSecond(ms = TURN_MS) {
    const target = alwaysNew ? ['-s', join(SITE, 'new-urls.lua'), url, '--', crypto.randomUUID()] : [url];
    const args = ['-t1', '-c16', '-d1m', '-H', `Accept-Encoding: ${accept}`, ...target];
    // Its own durations are whole seconds, but it also prints its figures when it is interrupted.
    const running = promisify(execFile)(wrk.file, args, { env: wrk.env });
    setTimeout(() => running.child.kill('SIGINT'), ms);
    const { stdout: printed } = await running;
    assert.doesNotMatch(printed, /Non-2xx|Socket errors/);
    return Number(/Requests\/sec:\s*([\d.]+)/.exec(printed)[1]);
  }
  // The compiler takes longer over Astro than a round lasts.
  await requestsPerSecond(5000);
  return requestsPerSecond;
}

/** Runs contenders that `hammer` made against each other. */
export const race = (contenders) => alternate(7, contenders, { turns: 12 });
