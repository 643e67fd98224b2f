import { isRecord } from '../contract/options.ts';
import { type Bytes, concat } from '../util/bytes.ts';

const MAX_BYTES = 1024 * 1024;

/** Nothing, if the body is over 1 MB. It stops reading there, since anyone can send a body. */
export async function readBody({ body, headers }: Request): Promise<Bytes | undefined> {
  if (Number(headers.get('content-length')) > MAX_BYTES) return undefined;
  const reader = body?.getReader();
  const chunks: Uint8Array[] = [];
  for (let size = 0; size <= MAX_BYTES; ) {
    const chunk = (await reader?.read())?.value;
    if (!chunk) return concat(chunks);
    chunks.push(chunk);
    size += chunk.length;
  }
  // Not cancelled: in Node that would cut the connection before the answer.
  return undefined;
}

type Reviver = (key: string, value: unknown, context?: { source?: string }) => unknown;

/** Keeps the digits of an id that is too long for a number, as Shopify's are. */
export const withExactNumbers: Reviver = (_key, value, context) =>
  typeof value === 'number' && Math.abs(value) > Number.MAX_SAFE_INTEGER ? context?.source : value;

/** Nothing, if the bytes are not JSON in UTF-8. */
export function parseJson(bytes: Bytes, reviver?: Reviver): unknown {
  try {
    return JSON.parse(new TextDecoder('utf-8', { fatal: true }).decode(bytes), reviver);
  } catch {
    return undefined;
  }
}

export function parseObject(bytes: Bytes): Record<string, unknown> | undefined {
  const value = parseJson(bytes);
  return isRecord(value) ? value : undefined;
}
