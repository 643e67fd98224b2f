// Astro's own providers as targets, for the comparison in the docs.
import { defineTarget } from '@routecache/conformance';
import { cdnBackend } from '@routecache/conformance/backends';
import cloudflare from '../../providers/cloudflare/dist/conformance.js';
import { cloudflareProfile } from '../../providers/cloudflare/dist/testing/profile.js';
import netlify from '../../providers/netlify/dist/conformance.js';
import { netlifyProfile } from '../../providers/netlify/dist/testing/profile.js';
import vercel from '../../providers/vercel/dist/conformance.js';

/** On the same model as ours, and excused from the same cases. */
function beside(ours, provider, entrypoint, changes) {
  return defineTarget({
    ...ours.find(({ name }) => name === 'cdn'),
    provider,
    name: provider,
    cache: (config) => ({ entrypoint, config }),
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
    provider: 'astro/cache/memory',
    cache: (config) => ({ entrypoint: 'astro/cache/memory', config }),
  }),
  beside(netlify, '@astrojs/netlify', '@astrojs/netlify/cache/provider', {
    start: cdnBackend(netlifyProfile, {
      preload: new URL('./netlify-api.js', import.meta.url),
      connect: ({ token }) => ({ env: { NETLIFY_PURGE_API_TOKEN: token, SITE_ID: 'site' } }),
    }),
  }),
  beside(vercel, '@astrojs/vercel', '@astrojs/vercel/cache/provider'),
  beside(cloudflare, '@astrojs/cloudflare', '@astrojs/cloudflare/cache/provider', {
    start: cdnBackend(behindAdapterGuard, {
      preload: new URL('../../providers/cloudflare/dist/testing/workers-module.js', import.meta.url),
    }),
  }),
];
