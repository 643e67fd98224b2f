import assert from 'node:assert/strict';
import { alternate, median, ratio, typical } from './rounds.js';
import { contextFor, factories, routeWith, visit } from './subjects.js';

/** Each page has a tag of its own, and each purge removes one page that is there. */
async function filled(factory, size, purgesPerRound) {
  const provider = factory({ max: size });
  const store = (index) =>
    visit(provider, contextFor(`/p/${index}`), routeWith('A hat', { tags: `p-${index}, shop` }));
  for (let index = 0; index < size; index++) await store(index);

  let next = 0;
  return (by) => async () => {
    // Scattered, so that a larger cache also pays for its misses in the processor's.
    const indexes = Array.from({ length: purgesPerRound }, () => (next++ * 7919) % size);
    const purges = indexes.map((index) =>
      by === 'tag' ? { tags: [`p-${index}`] } : { path: `/p/${index}` },
    );
    const times = [];
    for (const purge of purges) {
      const began = performance.now();
      await provider.invalidate(purge);
      times.push((performance.now() - began) * 1000);
    }
    for (const index of indexes) assert.equal(await store(index), 'MISS');
    // Not the mean, which would charge the purges for collecting the refill's garbage.
    return median(times);
  };
}

const manyTags = (headers) => async () => {
  const provider = factories.ours({});
  for (let page = 0; page < 1000; page++) {
    const tags = Array.from({ length: 20 }, (_, tag) => `${page}-${tag}`).join();
    await visit(provider, contextFor(`/p/${page}`), routeWith('A hat', { tags, headers }));
  }
  const tags = Array.from({ length: 1000 }, (_, tag) => `other-${tag}`);
  const began = performance.now();
  await provider.invalidate({ tags });
  return performance.now() - began;
};

export default async function* () {
  const caches = {
    peer: await filled(factories.peer, 50_000, 5),
    ours: await filled(factories.ours, 50_000, 5000),
    large: await filled(factories.ours, 500_000, 5000),
  };
  for (const by of ['tag', 'path']) {
    const { peer, ours, large } = await alternate(
      7,
      Object.fromEntries(Object.entries(caches).map(([name, cache]) => [name, cache(by)])),
    );
    const [faster, growth] = [ratio(peer, ours), ratio(large, ours)];
    yield {
      work: `Purge by ${by} among 50,000`,
      result: `${faster.text} Astro's memory provider`,
      detail: `${typical(ours)} against ${typical(peer)} µs`,
      target: '1,000×',
      met: faster.value >= 1000,
    };
    yield {
      work: `Purge by ${by} among 500,000`,
      result: `${growth.text} the time among 50,000`,
      detail: `${typical(large)} µs`,
    };
  }

  const { plain, varying } = await alternate(7, {
    plain: manyTags(),
    varying: manyTags({ vary: 'X-Variant' }),
  });
  yield {
    work: 'Purge of 1,000 tags, among 1,000 pages with 20 tags and `Vary`',
    result: `${ratio(varying, plain).text} the time without \`Vary\``,
    detail: `${typical(varying)} against ${typical(plain)} ms`,
  };
}
