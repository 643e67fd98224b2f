import { expect, onTestFinished, test, vi } from 'vitest';
import { defineSessionDriver } from '../src/index.ts';

test('sweeps with a time budget reach the expired records behind 5,000 live ones, and leave nothing of their own', async () => {
  let now = 0;
  const clock = vi.spyOn(performance, 'now').mockImplementation(() => now);
  onTestFinished(() => clock.mockRestore());
  const records = new Map();
  for (let index = 0; index < 5010; index++) {
    records.set(`shop:${String(index).padStart(4, '0')}`, {
      text: 'x',
      expiresAt: index < 5000 ? undefined : 1,
    });
  }
  const backend = () => ({
    async get(key) {
      now += 10;
      return records.get(key);
    },
    set: async (key, text) => void records.set(key, { text }),
    delete: async (key) => void records.delete(key),
    keys: (prefix) => [...records.keys()].filter((key) => key.startsWith(prefix)),
  });
  // Each run is a new instance, as a scheduled function's is.
  const driver = () => defineSessionDriver({ name: 'test', options: {}, backend })({ prefix: 'shop' });
  const runs = [];
  for (let run = 0; run < 3; run++) runs.push(await driver().sweep({ budgetMs: 20_000 }));
  expect(runs).toEqual([0, 0, 10]);
  await driver().sweep({ budgetMs: 600_000 });
  expect(records.size).toBe(5000);
});
