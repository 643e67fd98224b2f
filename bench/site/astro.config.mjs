import node from '@astrojs/node';
import { memoryProvider } from '@routecache/provider-memory';
import { upstashProvider } from '@routecache/provider-upstash';
import { memoryCache } from 'astro/config';

const CACHES = {
  none: {},
  peer: { cache: { provider: memoryCache() } },
  ours: { integrations: [memoryProvider()] },
  compressing: { integrations: [memoryProvider({ compress: true })] },
  replay: { cache: { provider: { entrypoint: new URL('./replay.js', import.meta.url) } } },
  keep: { cache: { provider: { entrypoint: new URL('./keep.js', import.meta.url) } } },
  shared: { integrations: [upstashProvider({ compress: true, revalidate: true })] },
};
const { BENCH_CACHE, BENCH_MODE } = process.env;

export default {
  output: 'server',
  outDir: `dist/${BENCH_CACHE}-${BENCH_MODE}`,
  adapter: node({ mode: BENCH_MODE }),
  ...CACHES[BENCH_CACHE],
};
