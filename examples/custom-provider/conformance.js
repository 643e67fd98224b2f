import { defineTarget } from '@routecache/conformance';
import { freePort, LOOPBACK, startLink } from '@routecache/conformance/backends';
import { myCache } from './index.js';
import { findVarnishd, startVarnish } from './varnishd.js';

export default defineTarget({
  provider: 'varnish',
  cache: myCache,
  integration: { module: new URL('./index.js', import.meta.url) },
  lacks: {
    'purge-during-render': 'xkey learns the tags of a page when its response arrives.',
    'refresh-control': 'Varnish tries a failed refresh again at the next visit.',
    'stale-if-error': 'Varnish has one stale window, which the VCL gives to swr.',
  },
  async start() {
    const varnishd = await findVarnishd();
    const token = crypto.randomUUID();
    return {
      async connect() {
        const port = await freePort();
        const purges = await startLink(`http://${LOOPBACK}:${port}`);
        return {
          options: { url: purges.origin },
          env: { VARNISH_PURGE_TOKEN: token },
          link: purges.link,
          front: (origin) => startVarnish(varnishd, { port, origin, token }),
          close: purges.stop,
        };
      },
      stop: async () => {},
    };
  },
});
