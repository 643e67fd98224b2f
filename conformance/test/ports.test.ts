import { expect, test } from 'vitest';
import { freePort } from '../src/backends/index.ts';

test('ports for processes are never handed out twice, nor taken from those that the system hands out', async () => {
  const ports = await Promise.all(Array.from({ length: 200 }, freePort));
  expect(new Set(ports).size).toBe(200);
  expect(Math.max(...ports)).toBeLessThan(32_768);
});
