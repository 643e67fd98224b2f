// Two instances on one Redis, with purges all along. Redis stalls for 1.5 s, and is later killed and started again, empty.
import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { serveHttp } from '@routecache/conformance/backends';
import { startRedis } from './redis.js';
import { figure } from './rounds.js';
import { serveSite, stopServers } from './servers.js';
import { seededPicker } from './site/src/seeded.js';

const PAGES = 100;

const SCENARIOS = {
  'light pages': { visitors: 16, cpuMs: 0, junkOneIn: Infinity },
  'pages of 40 ms of CPU, and 1 junk URL in 20': { visitors: 40, cpuMs: 40, junkOneIn: 20 },
};

async function* underLoad(scenario, { visitors, cpuMs, junkOneIn }) {
  const pick = seededPicker();
  const versions = Array(PAGES).fill(0);
  /** For each page, the version that its last successful purge was for. */
  const purgedFor = Array(PAGES).fill(0);
  const database = await serveHttp(async ({ url }, response) => response.end(String(versions[url.slice(1)])));
  const redis = await startRedis();
  const env = {
    ...redis.env,
    DATABASE: database.origin,
    MAX_AGE: '2',
    CPU_MS: String(cpuMs),
    ROUTECACHE_REVALIDATE_SECRET: 'secret',
  };
  const instances = [await serveSite('upstash', env), await serveSite('upstash', env)];

  const counts = { failed: 0, afterPurge: 0, purged: 0, refused: 0 };
  const visits = [];
  let isRunning = true;

  async function visit() {
    const [page, instance, began] = [pick(PAGES), pick(2), performance.now()];
    const query = junkOneIn < Infinity && pick(junkOneIn) === 0 ? `?junk=${crypto.randomUUID()}` : '';
    const oldestAllowed = purgedFor[page];
    const response = await fetch(`${instances[instance]}/live/${page}${query}`);
    const text = await response.text();
    assert.ok(response.ok && text.endsWith('</ul>'));
    if (Number(/version (\d+)\./.exec(text)[1]) < oldestAllowed) counts.afterPurge++;
    const [cached, stored] = [/HIT|STALE/, /MISS/].map((label) =>
      label.test(response.headers.get('x-astro-cache')),
    );
    visits.push({ instance, began, ended: performance.now(), cached, stored });
  }

  async function change() {
    const page = pick(PAGES);
    const version = ++versions[page];
    const purge = pick(2) ? { tags: [`page:${page}`] } : { paths: [`/live/${page}`] };
    const response = await fetch(`${instances[pick(2)]}/api/revalidate`, {
      method: 'POST',
      body: JSON.stringify({ secret: 'secret', ...purge }),
      headers: { 'content-type': 'application/json' },
    });
    await response.text();
    assert.ok([200, 502].includes(response.status));
    if (response.ok) purgedFor[page] = Math.max(purgedFor[page], version);
    counts[response.ok ? 'purged' : 'refused']++;
    await sleep(100);
  }

  async function repeat(work) {
    while (isRunning) await work().catch(() => counts.failed++);
  }

  const running = [...Array(visitors).fill(visit), change, change].map(repeat);
  const backAt = {};
  await sleep(12_000);
  await redis.stall(1500);
  backAt.stall = performance.now();
  await sleep(10_000);
  await redis.kill();
  await sleep(8000);
  await redis.restart();
  backAt.kill = performance.now();
  await sleep(12_000);
  isRunning = false;
  await Promise.all(running);
  await Promise.all([stopServers(), redis.stop(), database.stop()]);

  /** Shared renders count as hits in an outage too, so an instance must first have shown that it stores again. */
  function secondsUntilHits(since) {
    const firstHitOn = (instance) => {
      const own = visits.filter((each) => each.instance === instance && each.began > since);
      const storedAt = own.find(({ stored }) => stored)?.began ?? Infinity;
      return own.find(({ cached, began }) => cached && began >= storedAt)?.ended ?? Infinity;
    };
    return (Math.max(firstHitOn(0), firstHitOn(1)) - since) / 1000;
  }

  const times = visits.map(({ began, ended }) => ended - began).sort((a, b) => a - b);
  const at = (share) => figure(times[Math.floor(times.length * share)]);
  const hits = figure((100 * visits.filter(({ cached }) => cached).length) / visits.length);
  const row = (work, result, detail, target, met) => ({
    work: `Load with ${scenario}: ${work}`,
    result,
    detail,
    target,
    met,
  });
  yield row(
    'latency',
    `p50 ${at(0.5)} ms, p99 ${at(0.99)} ms`,
    `${figure(visits.length)} requests, ${hits}% from the cache`,
  );
  yield row('failed requests', counts.failed, '', '0', counts.failed === 0);
  const purges = `${counts.purged} purges held, and ${counts.refused} rejected in the outages`;
  yield row('bodies served after their purge', counts.afterPurge, purges, '0', counts.afterPurge === 0);
  for (const [fault, since] of Object.entries(backAt)) {
    const seconds = secondsUntilHits(since);
    yield row(
      `hits are back after the ${fault}`,
      `${figure(seconds)} s`,
      'on both instances',
      '5 s',
      seconds <= 5,
    );
  }
}

export default async function* () {
  for (const [scenario, settings] of Object.entries(SCENARIOS)) yield* underLoad(scenario, settings);
}
