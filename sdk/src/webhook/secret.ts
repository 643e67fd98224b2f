import { type Bytes, digest, utf8 } from '../util/bytes.ts';
import { readEnv, unquoted } from '../util/env.ts';
import { createReporter, type Logger } from '../util/log.ts';

export interface SecretOptions {
  /** The environment variable that holds the secret. Default: `ROUTECACHE_REVALIDATE_SECRET`. */
  secretEnv?: string;
  /** Default: the console. */
  logger?: Logger;
}

export const DEFAULT_SECRET_ENV = 'ROUTECACHE_REVALIDATE_SECRET';

const report = /* @__PURE__ */ createReporter('revalidate');

export async function readSecret({
  secretEnv = DEFAULT_SECRET_ENV,
  logger,
}: SecretOptions): Promise<string | undefined> {
  const secret = await readEnv(secretEnv);
  if (!secret) report(logger, 'secret', `${secretEnv} is not set, so every request is refused.`);
  return secret;
}

export async function hmac(secret: string, message: Bytes, hash = 'SHA-256'): Promise<Bytes> {
  const key = await crypto.subtle.importKey('raw', utf8(secret), { name: 'HMAC', hash }, false, ['sign']);
  return new Uint8Array(await crypto.subtle.sign('HMAC', key, message));
}

/** Compares hashes to their last digit, so that the time it takes says nothing about `expected` or its length. */
export function matches(given: unknown, expected: string): boolean {
  if (typeof given !== 'string') return false;
  const [one, other] = [digest(unquoted(given)), digest(expected)];
  let difference = 0;
  for (let index = 0; index < one.length; index++)
    difference |= one.charCodeAt(index) ^ other.charCodeAt(index);
  return difference === 0;
}

/** Whether the secret is the request's bearer token, its `?secret=`, or `other`. */
export function carriesSecret({ headers, url }: Request, secret: string, other: unknown): boolean {
  const bearer = /^Bearer +(.+)$/i.exec(headers.get('authorization') ?? '')?.[1];
  const inQuery = new URL(url).searchParams.get('secret');
  // A `+` that was pasted into a URL arrives as a space.
  const candidates = [bearer, inQuery, inQuery?.replaceAll(' ', '+'), other];
  return candidates.map((given) => matches(given, secret)).includes(true);
}
