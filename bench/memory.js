import { setTimeout as sleep } from 'node:timers/promises';
import { figure } from './rounds.js';
import { contextFor, factories, routeWith, visit } from './subjects.js';

const MAX = 20_000;
const BODY = '.'.repeat(1000);
/** What the route below stores beside its body. */
const HEADER_BYTES = 'content-typetext/html'.length;

async function bytesInUse() {
  for (let pass = 0; pass < 3; pass++) {
    globalThis.gc();
    await sleep(20);
  }
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return heapUsed + arrayBuffers;
}

/** Every page is new and has a tag of its own. A third are variants, and each one comes with a purge of a new tag. */
async function churn(provider, from, to) {
  for (let index = from; index < to; index++) {
    const varies = index % 3 === 0;
    const context = varies
      ? contextFor(`/lists/${Math.floor(index / 30)}`, { 'x-variant': String(index) })
      : contextFor(`/products/${index}`);
    await visit(
      provider,
      context,
      routeWith(BODY, { tags: `product-${index}, shop`, headers: varies && { vary: 'X-Variant' } }),
    );
    await provider.invalidate({ tags: `purged-${index}` });
  }
}

/** The heap that a cache with a `maxBytes` of 8 MB takes, once it is full of small pages with 1,000 tags each. */
async function heapOfTags(headers) {
  const before = await bytesInUse();
  const provider = factories.ours({ maxBytes: 8e6 });
  for (let page = 0; page < 300; page++) {
    const tags = Array.from({ length: 1000 }, (_, tag) => `${page}-${tag}`).join();
    await visit(provider, contextFor(`/${page}`), routeWith(BODY, { tags, headers }));
  }
  const bytes = (await bytesInUse()) - before;
  await provider.invalidate({ tags: 'keeps the provider alive until here' });
  return bytes;
}

export default async function* () {
  // So that compiled code is not counted.
  await churn(factories.ours({ max: 100 }), 0, 3000);
  const before = await bytesInUse();
  const provider = factories.ours({ max: MAX });
  await churn(provider, 0, 2 * MAX);
  const early = (await bytesInUse()) - before;
  await churn(provider, 2 * MAX, 10 * MAX);
  const late = (await bytesInUse()) - before;
  await provider.invalidate({ tags: 'keeps the provider alive until here' });

  const heaps = [await heapOfTags(), await heapOfTags({ vary: 'X-Variant' })];
  yield {
    work: 'Heap with a `maxBytes` of 8 MB and 1,000 tags a page',
    result: `${figure(heaps[0] / 1e6)} MB`,
    detail: `${figure(heaps[1] / 1e6)} MB with \`Vary\``,
    target: '16 MB',
    met: Math.max(...heaps) <= 16e6,
  };

  const overhead = late / MAX - BODY.length - HEADER_BYTES;
  const detail = `${figure(late / 1e6)} against ${figure(early / 1e6)} MB`;
  yield {
    work: 'Memory after 10 times `max` pages and purges',
    result: `${figure((100 * late) / early)}% of that after 2 times`,
    detail,
    target: 'Flat',
    met: late < early * 1.05,
  };
  yield {
    work: 'Memory beyond the body and headers',
    result: `${figure(overhead)} bytes an entry`,
    detail: '`max` is 20,000',
    target: '1 KB',
    met: overhead <= 1024,
  };
}
