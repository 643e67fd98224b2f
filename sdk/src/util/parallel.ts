import pMap from 'p-map-7';

/** Workers allow six connections at a time, and more would only queue. */
const AT_ONCE = 6;

/** Works through `items` a few at a time, and stops at the first failure. */
export async function inParallel<Item>(
  items: Item[],
  work: (item: Item) => Promise<unknown>,
  atOnce: number = AT_ONCE,
): Promise<void> {
  await pMap(items, (item) => work(item), { concurrency: atOnce });
}

/** Splits `items` for a backend that takes only `size` in one call. */
export function inBatches<Item>(items: Item[], size: number): Item[][] {
  if (!(size >= 1)) throw new RangeError('A batch must have room for an item.');
  const batches: Item[][] = [];
  for (let start = 0; start < items.length; start += size) batches.push(items.slice(start, start + size));
  return batches;
}
