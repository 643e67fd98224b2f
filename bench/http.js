import assert from 'node:assert/strict';
import { join } from 'node:path';
import {
  findOnPath,
  isDebian,
  runProcess,
  serveProcess,
  unpackDebian,
} from '@routecache/conformance/backends';
import { alternate, ratio, typical } from './rounds.js';

const SITE = join(import.meta.dirname, 'site');
const ASTRO = join(import.meta.dirname, '../node_modules/astro/bin/astro.mjs');

/** A client in Node would be slower than the fastest of the servers. */
async function findWrk() {
  const file = findOnPath('wrk');
  if (file) return { file };
  if (!isDebian()) throw new Error('Install wrk.');
  const { root, env } = await unpackDebian(['wrk']);
  return { file: join(root, 'usr/bin/wrk'), env };
}

const node = (label, args, env) => ({
  label,
  file: process.execPath,
  args,
  cwd: SITE,
  env: { NODE_ENV: 'production', ...env },
});

export default async function* () {
  const wrk = await findWrk();
  const servers = {};
  for (const name of ['none', 'peer', 'ours']) {
    await runProcess(
      node('astro build', [ASTRO, 'build'], { BENCH_CACHE: name, ASTRO_TELEMETRY_DISABLED: '1' }),
    );
    servers[name] = await serveProcess(node(name, [`dist/${name}/server/entry.mjs`]));
  }
  servers.front = await serveProcess(node('front', ['front.js']));
  servers.limit = await serveProcess(node('limit', ['limit.js', `${servers.none.origin}/cached`]));

  async function requestsPerSecond(url, isAlwaysNew) {
    const script = isAlwaysNew ? ['-s', join(SITE, 'new-urls.lua'), url, '--', crypto.randomUUID()] : [url];
    const printed = await runProcess({ label: 'wrk', ...wrk, args: ['-t1', '-c16', '-d2s', ...script] });
    assert.doesNotMatch(printed, /Non-2xx|Socket errors/);
    return Number(/Requests\/sec:\s*([\d.]+)/.exec(printed)[1]);
  }

  /** `expected` is the X-Astro-Cache of each server, which shows that the right thing is measured. */
  async function compare(path, expected, isAlwaysNew = false) {
    const contenders = {};
    for (const [name, status] of Object.entries(expected)) {
      const url = servers[name].origin + path;
      await (await fetch(url)).text();
      const response = await fetch(isAlwaysNew ? `${url}?n=new` : url);
      assert.deepEqual(
        [response.headers.get('x-astro-cache'), Math.round((await response.bytes()).length / 1000)],
        [status, 54],
      );
      contenders[name] = () => requestsPerSecond(url, isAlwaysNew);
      // The compiler takes longer over a render than one round lasts.
      await contenders[name]();
    }
    return alternate(9, contenders);
  }

  function row(work, [above, below], of, target, as) {
    const { value, text } = ratio(above, below, { as });
    const detail = `${typical(above)} against ${typical(below)} a second`;
    return {
      work,
      result: `${text} ${of}`,
      detail,
      target: `${as === '%' ? target * 100 : target}${as}`,
      met: value >= target,
    };
  }

  try {
    const { ours, peer, front, limit } = await compare('/cached', {
      ours: 'HIT',
      peer: 'HIT',
      front: 'HIT',
      limit: null,
    });
    yield row('Hit over HTTP', [ours, peer], 'the peer', 2, '×');
    yield row('Hit through the Node front', [front, peer], 'the peer', 6, '×');
    yield row('The same', [front, limit], 'of the limit', 0.6, '%');
    const never = await compare('/uncached', { ours: null, none: null });
    yield row('A route that is never cached', [never.ours, never.none], 'of no cache', 0.95, '%');
    const miss = await compare('/cached', { ours: 'MISS', none: null }, true);
    yield row('A miss', [miss.ours, miss.none], 'of no cache', 0.85, '%');
  } finally {
    await Promise.all(Object.values(servers).map((server) => server.stop()));
  }
}
