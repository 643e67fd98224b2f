import { defineTarget, type Target } from '@routecache/conformance';
import { freePort, LOOPBACK, startLink } from '@routecache/conformance/backends';
import { varnishCache } from '@routecache/provider-varnish';
import { setups } from './setups.ts';
import { findVarnishd, startVarnish } from './varnishd.ts';

export {
  findVarnishd,
  type RunningVarnish,
  startVarnish,
  type Varnishd,
  type VarnishSetup,
} from './varnishd.ts';

const target: Target = defineTarget({
  provider: 'varnish',
  cache: varnishCache,
  integration: { module: new URL(import.meta.resolve('@routecache/provider-varnish')) },
  has: ['cdn-soft-purge'],
  setups,
  lacks: {
    'purge-during-render': 'xkey learns the tags of a page when its response arrives.',
    'refresh-control': 'Varnish tries a failed refresh again at the next visit.',
    'stale-if-error': 'Varnish has one stale window, which the VCL gives to swr.',
  },
  async start() {
    // Any download happens here, and not on a case's clock.
    await findVarnishd();
    const token = crypto.randomUUID();
    return {
      async connect() {
        const port = await freePort();
        const purges = await startLink(`http://${LOOPBACK}:${port}`);
        return {
          options: { url: purges.origin },
          env: { VARNISH_PURGE_TOKEN: token },
          link: purges.link,
          front: (origin) => startVarnish({ port, origin, token }),
          close: purges.stop,
        };
      },
      stop: async () => {},
    };
  },
});

export default target;
