// The signatures that CMSs put on their webhooks. Each is an HMAC, with the shared secret as its key.
import { bytesToHex as hex } from 'noble-hashes-2/utils.js';
import { type Bytes, concat, toBase64, utf8 } from '../util/bytes.ts';
import { hmac, matches } from './secret.ts';

/** A signature, and the parts of the message that it is said to be of. */
type Claim = [signature: string | undefined, ...message: (string | Bytes)[]];

interface Scheme {
  header: string;
  hash?: 'SHA-1';
  encode(mac: Uint8Array): string;
  /** Default: the header is the signature of the body. */
  read?(value: string, body: Bytes, request: Request): Claim;
  /** Where the signature covers a time: that, in epoch milliseconds. */
  signedAt?(value: string, request: Request): unknown;
}

/** Room for a CMS's own retries. Beyond it, a request is one that somebody has kept. */
const LONGEST_DELAY_MS = 60 * 60 * 1000;

const base64url = (mac: Uint8Array): string =>
  toBase64(mac).replaceAll('+', '-').replaceAll('/', '_').replace(/=+$/, '');

/** Reads a header such as `t=1, v1=abc`. */
function fieldsOf(value: string): Record<string, string | undefined> {
  return Object.fromEntries(
    Array.from(value.matchAll(/(?:^|[, ])(\w+)=([^, ]*)/g), ([, name, text]) => [name, text]),
  );
}

/** https://www.contentful.com/developers/docs/extensibility/webhooks/request-verification/ */
function readContentful(signature: string, body: Bytes, { method, url, headers }: Request): Claim {
  const { pathname, search } = new URL(url);
  const path = encodeURI(search ? `${pathname}?${encodeURIComponent(search.slice(1))}` : pathname);
  const names =
    headers
      .get('x-contentful-signed-headers')
      ?.toLowerCase()
      .match(/[\w-]+/g) ?? [];
  const signed = names.sort().map((name) => `${name}:${headers.get(name)}`);
  return [signature, `${method}\n${path}\n${signed.join(';')}\n`, body];
}

function readHygraph(value: string, body: Bytes): Claim {
  const { sign, env, t } = fieldsOf(value);
  const text = new TextDecoder('utf-8', { ignoreBOM: true }).decode(body);
  return [sign, JSON.stringify({ Body: text, EnvironmentName: env, TimeStamp: Number(t) })];
}

const timeField = (value: string): unknown => fieldsOf(value).t;

const SCHEMES: Scheme[] = [
  {
    header: 'x-contentful-signature',
    encode: hex,
    read: readContentful,
    signedAt: (_, { headers }) => headers.get('x-contentful-timestamp'),
  },
  {
    header: 'sanity-webhook-signature',
    encode: base64url,
    signedAt: timeField,
    read: (value, body) => [fieldsOf(value).v1, `${fieldsOf(value).t}.`, body],
  },
  { header: 'gcms-signature', encode: toBase64, read: readHygraph, signedAt: timeField },
  {
    header: 'x-ghost-signature',
    signedAt: timeField,
    encode: hex,
    read: (value, body) => [fieldsOf(value).sha256, body, `${fieldsOf(value).t}`],
  },
  { header: 'x-shopify-hmac-sha256', encode: toBase64 },
  { header: 'x-wc-webhook-signature', encode: toBase64 },
  // Storyblok's.
  { header: 'webhook-signature', hash: 'SHA-1', encode: hex },
];

/** Whether the request has a CMS's signature of this very body, and whether that is recent. */
export async function signatureOf(
  request: Request,
  body: Bytes,
  secret: string,
): Promise<'good' | 'old' | 'none'> {
  for (const { header, hash, encode, read, signedAt } of SCHEMES) {
    const value = request.headers.get(header);
    if (value === null) continue;
    const [signature, ...parts] = read?.(value, body, request) ?? [value, body];
    const message = concat(parts.map((part) => (typeof part === 'string' ? utf8(part) : part)));
    if (!matches(signature, encode(await hmac(secret, message, hash)))) continue;
    return !signedAt || Math.abs(Date.now() - Number(signedAt(value, request))) <= LONGEST_DELAY_MS
      ? 'good'
      : 'old';
  }
  return 'none';
}
