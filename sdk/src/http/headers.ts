import type { Segments } from '../contract/types.ts';

/** As much of `Headers` as a lookup needs. Names are lower-case. */
export interface HeaderReader {
  get(name: string): string | null;
}

/** As much of a `Request` as the policy needs. */
export interface RequestLike {
  method: string;
  url: string;
  headers: RequestHeaders;
  segments?: Readonly<Segments>;
  /** The `locals` that were filled before Astro ran, as text. Null if they are not plain data. */
  locals?: string | null;
}

export interface RequestHeaders extends HeaderReader {
  keys(): Iterable<string>;
}

class HeaderSnapshot implements RequestHeaders {
  readonly #values = new Map<string, string>();

  constructor(headers: Headers) {
    headers.forEach((value, name) => void this.#values.set(name, value));
  }

  get(name: string): string | null {
    return this.#values.get(name) ?? null;
  }

  keys(): Iterable<string> {
    return this.#values.keys();
  }
}

/** A copy that outlasts the request, and whose reads nobody observes. */
export function snapshotOf({ method, url, headers }: RequestLike): RequestLike {
  return { method, url, headers: 'forEach' in headers ? new HeaderSnapshot(headers as Headers) : headers };
}

export function splitList(header: string | null): string[] {
  if (!header) return [];
  return header
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** A directive up to the next comma. A quoted value may hold commas of its own. */
const DIRECTIVE = /([^\s,="]+)\s*(?:=\s*(?:"((?:[^"\\]|\\.)*)"|([^,]*)))?/g;

/** The directives of a `Cache-Control` header, by lower-case name. The first of a repeated one counts. */
export function parseCacheControl(header: string | null): Map<string, string> {
  const directives = new Map<string, string>();
  for (const [, name = '', quoted, plain = ''] of header?.toLowerCase().matchAll(DIRECTIVE) ?? []) {
    if (!directives.has(name)) directives.set(name, quoted ?? plain.trim());
  }
  return directives;
}

export function varyNames(headers: HeaderReader): string[] {
  const names = splitList(headers.get('vary')?.toLowerCase() ?? null);
  return names.length < 2 ? names : [...new Set(names)].sort();
}

export function addVary(headers: Headers, names: string[]): void {
  for (const name of names) {
    if (!varyNames(headers).includes(name.toLowerCase())) headers.append('vary', name);
  }
}
