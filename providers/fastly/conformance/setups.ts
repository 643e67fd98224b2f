import type { Sandbox, Setup } from '@routecache/conformance';
import { serveReply } from '@routecache/conformance/backends';

/** The `Cache-Control` of a page that is not cached, and what Fastly must get, since it obeys only `private`. */
const REFUSED: [own: string | undefined, sent: string][] = [
  [undefined, 'private'],
  ['Public , s-maxage=60,  max-age=5', 'private, max-age=5'],
  ['private,no-transform', 'private, no-transform'],
  ['x-public, publicity, private="set-cookie"', 'private, x-public, publicity, private="set-cookie"'],
];

export async function setups(t: Sandbox): Promise<Setup[]> {
  async function answering(...reply: Parameters<typeof serveReply>) {
    const { origin: api } = await t.own(serveReply(...reply));
    return { options: { api }, env: { FASTLY_API_TOKEN: 'secret' } };
  }
  const willing = await answering(204);
  return [
    ...REFUSED.map(
      ([own, sent]): Setup => ({
        ...willing,
        page: { cache: false, headers: own ? { 'cache-control': own } : {} },
        headers: { 'cache-control': sent },
      }),
    ),
    { ...willing, env: {}, error: /FASTLY_API_TOKEN is not set.*purge_select/ },
    { ...(await answering(302, '', { location: willing.options.api })), error: 'Fastly answered 302' },
  ];
}
