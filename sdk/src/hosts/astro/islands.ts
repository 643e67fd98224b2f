// Each render of a page encrypts its server islands' props anew, so an island's URL is never the same twice.

import { hexToBytes } from 'noble-hashes-2/utils.js';
import type { RequestState } from '../../exchange/astro-internals.ts';
import { type Bytes, digest, fromBase64, toBase64, utf8 } from '../../util/bytes.ts';

/** Each parameter, and the name that Astro authenticates with it. */
const PARTS = { e: 'export', p: 'props', s: 'slots' };

/** Twelve bytes of IV in hex, and then base64. It rejects any other spelling, which Astro might not take. */
async function decrypt(key: CryptoKey, text: string, label: string): Promise<string> {
  const [, hex = '', base64 = ''] = /^([\dA-F]{24})(.+)$/.exec(text) ?? [];
  const data = fromBase64(base64);
  if (toBase64(data) !== base64) throw new SyntaxError('Not base64');
  const iv = hexToBytes(hex) as Bytes;
  return toBase64(
    new Uint8Array(
      await crypto.subtle.decrypt({ name: 'AES-GCM', iv, additionalData: utf8(label) }, key, data),
    ),
  );
}

/** The URL to key an island by: its props and slots, however they were encrypted. */
export async function islandUrl(asked: URL, state: RequestState): Promise<URL> {
  const [key, component] = [await state.manifest?.key, state.params?.name];
  if (!key || !component) return asked;
  const url = new URL(asked);
  // Not by `searchParams.get()`, which would count as a read for the renders that are under way.
  const parameters = [...asked.searchParams];
  try {
    const parts = Object.entries(PARTS).map(([name, label]) => {
      const text = parameters.find(([each]) => each === name)?.[1];
      return text === '' && name !== 'e' ? '' : decrypt(key, text ?? '', `${label}:${component}`);
    });
    const others = parameters.filter(([name]) => !Object.hasOwn(PARTS, name));
    url.search = String(
      new URLSearchParams([['island', digest((await Promise.all(parts)).join())], ...others]),
    );
  } catch {
    // Apart from all that decrypt, or a visitor who guessed an island's props could ask for it by their digest.
    url.search = `encrypted&${asked.search.slice(1)}`;
  }
  return url;
}
