/** Workers allow six connections at a time, and more would only queue. */
const AT_ONCE = 6;

/** Works through `items` a few at a time, and stops at the first failure. */
export async function inParallel<Item>(items: Item[], work: (item: Item) => Promise<unknown>): Promise<void> {
  const queue = items.values();
  const worker = async (): Promise<void> => {
    try {
      for (const item of queue) await work(item);
    } catch (error) {
      // Emptying the queue stops the other workers too.
      Array.from(queue);
      throw error;
    }
  };
  await Promise.all(Array.from({ length: AT_ONCE }, worker));
}

/** Splits `items` for a backend that takes only `size` in one call. */
export function inBatches<Item>(items: Item[], size: number): Item[][] {
  return Array.from({ length: Math.ceil(items.length / size) }, (_, batch) =>
    items.slice(batch * size, (batch + 1) * size),
  );
}
