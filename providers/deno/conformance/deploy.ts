// Where purges of Deno Deploy's CDN go, and what counts as one that failed.
import assert from 'node:assert/strict';
import type { Sandbox, Setup } from '@routecache/conformance';
import { serveReply } from '@routecache/conformance/backends';

/** The site's `fetch` is a stand-in here, so nothing is sent to Deploy's own address. */
function withoutPurgeURL(env: Record<string, string>, error?: string): Setup {
  const calls: unknown[] = [];
  async function fetch(url: string, { headers, body }: RequestInit): Promise<Response> {
    calls.push([url, new Headers(headers).get('content-type'), body]);
    return new Response();
  }
  const call = ['http://cache.localhost/invalidate/http', 'application/json', '{"tags":["a"]}'];
  return { env, globals: { fetch }, error, check: () => assert.deepEqual(calls, error ? [] : [call]) };
}

export async function deploySetups(t: Sandbox): Promise<Setup[]> {
  const answering = async (...reply: Parameters<typeof serveReply>) => ({
    purgeURL: (await t.own(serveReply(...reply))).origin,
  });
  const willing = await answering(200, '{"success":true}');
  return [
    { options: willing },
    withoutPurgeURL({ DENO_DEPLOYMENT_ID: 'abc' }),
    withoutPurgeURL({ DENO_DEPLOY: 'true' }),
    withoutPurgeURL({}, 'not on Deno Deploy'),
    { options: await answering(200, '{"error":"No."}'), error: /reported a failure.*PURGE_FAILED/ },
    { options: await answering(200, '{"success":false}'), error: 'reported a failure' },
    { options: await answering(302, '', { location: willing.purgeURL }), error: 'Deno Deploy answered 302' },
    { options: await answering(304), error: 'answered 304' },
  ];
}
