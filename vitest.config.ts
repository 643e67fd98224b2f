import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { defineConfig } from 'vitest/config';

const project = (name: string, include: string) => ({
  extends: true as const,
  test: { name, include: [include] },
});

export default defineConfig({
  test: {
    projects: [
      project('packages', '{sdk,conformance,providers/*}/test/**/*.test.ts'),
      project('sites', 'test/**/*.test.ts'),
    ],
    // The tests start Astro over a hundred times, and in CI it would compile itself anew each time.
    env: { ASTRO_TELEMETRY_DISABLED: '1', NODE_COMPILE_CACHE: join(tmpdir(), 'node-compile-cache') },
    // Most tests wait on a clock or a server, not on the processor.
    maxWorkers: 4,
    maxConcurrency: 12,
    expect: { poll: { timeout: 10_000 } },
    testTimeout: 180_000,
    hookTimeout: 180_000,
    // What has been built needs no second transform.
    server: { deps: { external: [/\/dist\//] } },
  },
});
