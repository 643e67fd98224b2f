import type { Sandbox, Setup } from '@routecache/conformance';
import { serveReply } from '@routecache/conformance/backends';

export async function setups(t: Sandbox): Promise<Setup[]> {
  // Whatever else listens there may well say yes to a PURGE.
  const { origin: url } = await t.own(serveReply(204));
  return [
    { options: { url }, error: /VARNISH_PURGE_TOKEN is not set.*started with/ },
    { options: { url }, env: { VARNISH_PURGE_TOKEN: 'secret' }, error: 'Varnish answered 204' },
  ];
}
