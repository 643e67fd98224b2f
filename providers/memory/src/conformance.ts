import { defineTarget, type Target } from '@routecache/conformance';
import { memoryCache, memorySession } from './index.ts';

const target: Target = defineTarget({
  provider: 'memory',
  cache: memoryCache,
  session: memorySession,
  integration: { module: new URL('./index.js', import.meta.url), options: { session: {} } },
  has: ['size-options'],
});

export default target;
