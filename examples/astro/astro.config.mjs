import node from '@astrojs/node';
import { memoryProvider } from '@routecache/provider-memory';
import { defineConfig } from 'astro/config';

export default defineConfig({
  output: 'server',
  adapter: node({ mode: 'standalone' }),
  integrations: [memoryProvider()],
  routeRules: {
    '/products/[slug]': { maxAge: 300, swr: 3600 },
  },
});
