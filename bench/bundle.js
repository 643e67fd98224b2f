import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { figure } from './rounds.js';

const CACHES = [
  'memory/runtime',
  'upstash/runtime',
  'redis/runtime',
  'deno/runtime',
  'cloudflare/kv',
  'cloudflare/runtime',
  'deno/deploy',
  'netlify/runtime',
  'vercel/runtime',
];

/** Astro brings devalue to every site that has sessions. */
const external = [
  '@upstash/redis',
  'ioredis-6',
  '@redis/*',
  'node:*',
  '@netlify/*',
  '@vercel/*',
  '@deno/kv',
  'devalue',
  'virtual:*',
];

async function gzippedSize(cache) {
  const provider = `@routecache/provider-${cache.split('/')[0]}`;
  const contents = `export { default as cache } from '@routecache/provider-${cache}';
    export { default as session } from '${provider}/session';
    export * from '../sdk/dist/hosts/astro/middleware.js';`;
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: import.meta.dirname },
    bundle: true,
    minify: true,
    format: 'esm',
    write: false,
    external,
  });
  return gzipSync(outputFiles[0].contents).length / 1024;
}

export default async function* () {
  const sizes = await Promise.all(CACHES.map(gzippedSize));
  const bySize = CACHES.map((cache, index) => ({ cache, size: sizes[index] })).sort(
    (a, b) => a.size - b.size,
  );
  const most = bySize.at(-1).size;
  yield {
    work: "A provider's cache, sessions and middleware",
    result: `${figure(bySize[0].size)} to ${figure(most)} KB`,
    detail: bySize.map(({ cache, size }) => `${cache.replace('/runtime', '')} ${figure(size)}`).join(', '),
  };
}
