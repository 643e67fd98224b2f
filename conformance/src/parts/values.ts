import { randomBytes } from 'node:crypto';
import type { Part } from './parts.ts';

/** So long that a store which takes it for milliseconds fails only the check that is about that. */
export const TTL: number = 7 * 24 * 60 * 60;

export interface Found {
  value?: unknown;
  stamp: string | number;
  softPurgedMsAgo?: number;
}

/** A key or a mark, as the SDK hands them to a shared store. */
export const newName = (): string => randomBytes(16).toString('hex');

export const newNames = (length: number): string[] => Array.from({ length }, newName);

/** A store of entries gets URLs. */
export const newKey = ({ kind }: Part): string => (kind === 'store' ? 'http://localhost/' : '') + newName();

/** What this kind of store is given to keep these bytes. */
export function valueFor({ kind }: Part, bytes: Iterable<number>): unknown {
  const body = Uint8Array.from(bytes);
  if (kind !== 'store') return body;
  const lifetime = { storedAt: Date.now(), maxAge: TTL, swr: 0 };
  const audience = { without: [], anonymous: false };
  return { kind: 'page', id: 1, status: 200, headers: {}, body, audience, ...lifetime };
}

export function holdsBytes({ kind }: Part, value: unknown, bytes: Iterable<number>): boolean {
  const body = kind === 'store' ? (value as { body?: unknown } | undefined)?.body : value;
  return body instanceof Uint8Array && Buffer.from(Uint8Array.from(bytes)).equals(body);
}

export const isNothing = (value: unknown): boolean => value === undefined || value === null;

/** Reads, and writes with that read's stamp, as the engine does. */
export async function put(
  store: Part,
  key: string,
  bytes: Iterable<number>,
  marks: string[],
  ttl: number = TTL,
): Promise<boolean> {
  const { stamp } = await store.call<Found>('read', key);
  return store.call('write', key, valueFor(store, bytes), { marks, stamp, ttl });
}

export const isStored = async (store: Part, key: string): Promise<boolean> =>
  !isNothing((await store.call<Found>('read', key)).value);
