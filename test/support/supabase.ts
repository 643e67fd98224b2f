import { randomUUID } from 'node:crypto';
import { json } from 'node:stream/consumers';
import { serveHttp } from '@routecache/conformance/backends';
import { onTestFinished } from 'vitest';

/** The two calls of Supabase's auth API that a sign-in and `getUser()` make. Resolves with its origin. */
export async function mockSupabase() {
  const users = new Map();
  async function signIn(request) {
    const { email } = await json(request);
    const user = { id: randomUUID(), email, user_metadata: { name: email.split('@')[0] } };
    // As long as a token with many claims, which Supabase splits over the cookies `<name>.0` and `<name>.1`.
    const token = randomUUID().repeat(100);
    users.set(`Bearer ${token}`, user);
    return { access_token: token, refresh_token: randomUUID(), expires_in: 3600, user };
  }
  const server = await serveHttp(async (request, response) => {
    const signsIn = request.url.startsWith('/auth/v1/token');
    const body = signsIn ? await signIn(request) : users.get(request.headers.authorization);
    response.writeHead(body ? 200 : 401, { 'content-type': 'application/json' });
    response.end(JSON.stringify(body ?? {}));
  });
  onTestFinished(server.stop);
  return server.origin;
}
