import { cacheConfig, defineIntegration } from '@routecache/sdk';
import factory from './runtime.js';

/** @param {Parameters<typeof factory>[0]} options */
export function fastlyCache(options) {
  return cacheConfig({ entrypoint: new URL('./runtime.js', import.meta.url), factory }, options);
}

export default defineIntegration({ name: 'fastly', cache: fastlyCache });
