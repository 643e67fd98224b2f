import { defineTarget, type Target } from '@routecache/conformance';
import { memoryCache } from './index.ts';

const target: Target = defineTarget({
  provider: 'memory',
  cache: memoryCache,
  integration: { module: new URL('./index.js', import.meta.url) },
  has: ['size-options'],
});

export default target;
