// Who may see the status page, and purge from it. A browser sends a password or a cookie with any site's request, so a
// purge must also carry a token that only this page has shown.
import { parseCookie } from 'cookie-2';
import { fromBase64, toBase64, utf8 } from '../util/bytes.ts';
import { carriesSecret, hmac, matches } from '../webhook/secret.ts';

const COOKIE = 'routecache-status';
const VALID_SECONDS = 12 * 60 * 60;

type Purpose = 'view' | 'purge';

/** Proves for some hours that its holder was shown the page, and says nothing of the secret. */
export async function tokenFor(
  purpose: Purpose,
  secret: string,
  until: number = Date.now() + VALID_SECONDS * 1000,
): Promise<string> {
  // A webhook's body is signed with the same secret, so the message is one that no webhook could use.
  const mac = await hmac(secret, utf8(`routecache status 1 ${purpose} ${until}`));
  return `${until}.${toBase64(mac.subarray(0, 24)).replace(/\W/g, '')}`;
}

export async function isToken(given: unknown, purpose: Purpose, secret: string): Promise<boolean> {
  const until = Number.parseInt(String(given), 10);
  return until > Date.now() && matches(given, await tokenFor(purpose, secret, until));
}

/** A browser asks its user for a name and a password. The password is the secret, and the name may be anything. */
function passwordOf({ headers }: Request): string | undefined {
  const encoded = /^Basic +(.+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  return encoded && /:(.*)/s.exec(new TextDecoder().decode(fromBase64(encoded)))?.[1];
}

export async function mayView(request: Request, secret: string): Promise<boolean> {
  if (carriesSecret(request, secret, passwordOf(request))) return true;
  return isToken(parseCookie(request.headers.get('cookie') ?? '')[COOKIE], 'view', secret);
}

/** For a browser that came with `?secret=`, since the page's links and forms must not repeat that. */
export async function viewCookie({ url, headers }: Request, secret: string): Promise<string> {
  const { pathname, protocol } = new URL(url);
  const isSecure = protocol === 'https:' || headers.get('x-forwarded-proto') === 'https';
  const path = pathname.replaceAll(';', '%3B');
  return `${COOKIE}=${await tokenFor('view', secret)}; Path=${path}; HttpOnly; SameSite=Strict${isSecure ? '; Secure' : ''}`;
}
