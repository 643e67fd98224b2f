import node from '@astrojs/node';
import { memoryProvider } from '@routecache/provider-memory';
import { memoryCache } from 'astro/config';

const { BENCH_CACHE } = process.env;

export default {
  output: 'server',
  outDir: `dist/${BENCH_CACHE}`,
  adapter: node({ mode: 'standalone' }),
  ...{ none: {}, peer: { cache: { provider: memoryCache() } }, ours: { integrations: [memoryProvider()] } }[
    BENCH_CACHE
  ],
};
