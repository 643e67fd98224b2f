// Two instances on one Redis, which is killed after 25 s and started again, empty, after 35 s.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveHttp } from '@routecache/conformance/backends';
import { startRedis } from './redis.js';
import { figure } from './rounds.js';
import { serveSite, stopServers } from './servers.js';
import { seededPicker } from './site/src/seeded.js';

const PAGES = 100;
const VISITORS = 16;

const pick = seededPicker();

export default async function* () {
  const versions = Array(PAGES).fill(0);
  /** For each page, the version that its last successful purge was for. */
  const purgedFor = Array(PAGES).fill(0);
  const database = await serveHttp(async ({ url }, response) => response.end(String(versions[url.slice(1)])));
  const redis = await startRedis();
  const env = { ...redis.env, DATABASE: database.origin, ROUTECACHE_REVALIDATE_SECRET: 'secret' };
  const instances = [await serveSite('shared', { env }), await serveSite('shared', { env })];

  const counts = { failed: 0, afterPurge: 0, purged: 0, refused: 0 };
  const phases = { before: [], outage: [], after: [] };
  let phase = 'before';

  async function visit() {
    const [page, visits, began] = [pick(PAGES), phases[phase], performance.now()];
    const oldestAllowed = purgedFor[page];
    const response = await fetch(`${instances[pick(2)]}/live/${page}`);
    const text = await response.text();
    assert.ok(response.ok && text.endsWith('</ul>'));
    if (Number(/version (\d+)\./.exec(text)[1]) < oldestAllowed) counts.afterPurge++;
    visits.push({
      ms: performance.now() - began,
      cached: /HIT|STALE/.test(response.headers.get('x-astro-cache')),
    });
  }

  async function change() {
    const page = pick(PAGES);
    const version = ++versions[page];
    const body = JSON.stringify({
      secret: 'secret',
      ...(pick(2) ? { tags: [`page:${page}`] } : { paths: [`/live/${page}`] }),
    });
    const response = await fetch(`${instances[pick(2)]}/api/revalidate`, {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json' },
    });
    await response.text();
    assert.ok([200, 502].includes(response.status));
    if (response.ok) purgedFor[page] = Math.max(purgedFor[page], version);
    counts[response.ok ? 'purged' : 'refused']++;
    await sleep(100);
  }

  async function repeat(work) {
    while (phase) await work().catch(() => counts.failed++);
  }

  const running = [...Array(VISITORS).fill(visit), change, change].map(repeat);
  for (const [seconds, next, act] of [
    [25, 'outage', redis.kill],
    [10, 'after', redis.restart],
    [25, undefined],
  ]) {
    await sleep(seconds * 1000);
    phase = next;
    await act?.();
  }
  await Promise.all(running);
  await Promise.all([stopServers(), redis.stop(), database.stop()]);

  const all = Object.values(phases).flat();
  for (const [title, visits] of [
    ['the whole minute', all],
    ['while Redis is down', phases.outage],
    ['once it is back', phases.after],
  ]) {
    const times = visits.map(({ ms }) => ms).sort((a, b) => a - b);
    const at = (share) => figure(times[Math.floor(times.length * share)]);
    const detail = `${figure(visits.length)} requests, ${figure((100 * visits.filter(({ cached }) => cached).length) / visits.length)}% from the cache`;
    yield { work: `Load, ${title}`, result: `p50 ${at(0.5)} ms, p99 ${at(0.99)} ms`, detail };
  }
  yield {
    work: 'Load, failed requests',
    result: counts.failed,
    detail: '',
    target: '0',
    met: counts.failed === 0,
  };
  const detail = `${counts.purged} purges held, and ${counts.refused} rejected in the outage`;
  yield {
    work: 'Load, bodies served after their purge',
    result: counts.afterPurge,
    detail,
    target: '0',
    met: counts.afterPurge === 0,
  };
}
