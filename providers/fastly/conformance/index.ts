import { defineTarget, type Target } from '@routecache/conformance';
import { CDN_GAPS, cdnBackend } from '@routecache/conformance/backends';
import { fastlyCache } from '@routecache/provider-fastly';
import { fastlyProfile } from './profile.ts';
import { setups } from './setups.ts';

export { fastlyProfile };

const target: Target = defineTarget({
  provider: 'fastly',
  evidence: 'model',
  cache: fastlyCache,
  options: { serviceId: 'shop' },
  integration: { module: new URL(import.meta.resolve('@routecache/provider-fastly')) },
  has: ['cdn-soft-purge'],
  setups,
  lacks: { ...CDN_GAPS, 'no-content': 'Fastly does not store a 204.' },
  start: cdnBackend(fastlyProfile, {
    connect: ({ api, token }) => ({ options: { api }, env: { FASTLY_API_TOKEN: token } }),
  }),
});

export default target;
