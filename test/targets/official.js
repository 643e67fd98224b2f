// Astro's own providers as targets, for the comparison in the docs.
import { readFileSync } from 'node:fs';
import { defineTarget } from '@routecache/conformance';
import { cdnBackend } from '@routecache/conformance/backends';
import cloudflare from '../../providers/cloudflare/dist/conformance/index.js';
import { cloudflareProfile } from '../../providers/cloudflare/dist/conformance/profile.js';
import netlify from '../../providers/netlify/dist/conformance/index.js';
import { netlifyProfile } from '../../providers/netlify/dist/conformance/profile.js';
import vercel from '../../providers/vercel/dist/conformance/index.js';

const withVersion = (name) =>
  `${name} ${JSON.parse(readFileSync(new URL(`../../node_modules/${name}/package.json`, import.meta.url))).version}`;

/** On the same model as ours, and excused from the same cases. */
function beside(ours, adapter, changes) {
  return defineTarget({
    ...ours.find(({ name }) => name === 'cdn'),
    provider: withVersion(adapter),
    name: undefined,
    cache: (config) => ({ entrypoint: `${adapter}/cache/provider`, config }),
    integration: undefined,
    ...changes,
  });
}

/** The adapter marks a response `no-store` if the provider set nothing, and this site runs without it. */
const behindAdapterGuard = {
  ...cloudflareProfile,
  refuses: (response, ...rest) =>
    !response.headers.has('cloudflare-cdn-cache-control') || cloudflareProfile.refuses(response, ...rest),
};

export default [
  defineTarget({
    provider: `${withVersion('astro')} memory`,
    cache: (config) => ({ entrypoint: 'astro/cache/memory', config }),
  }),
  beside(netlify, '@astrojs/netlify', {
    start: cdnBackend(netlifyProfile, {
      preload: new URL('./netlify-api.js', import.meta.url),
      connect: ({ token }) => ({ env: { NETLIFY_PURGE_API_TOKEN: token, SITE_ID: 'site' } }),
    }),
  }),
  beside(vercel, '@astrojs/vercel'),
  beside(cloudflare, '@astrojs/cloudflare', {
    start: cdnBackend(behindAdapterGuard, {
      preload: new URL('../../providers/cloudflare/dist/conformance/workers-module.js', import.meta.url),
    }),
  }),
];
