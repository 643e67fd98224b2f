import { defineConfig } from 'vitest/config';

// Apart from the other tests, which need nothing but Node.
export default defineConfig({
  test: { include: ['conformance/test/*.browser.ts', 'test/*.browser.ts'], testTimeout: 60_000 },
});
