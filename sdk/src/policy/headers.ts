/** As much of `Headers` as a lookup needs. Names are lower-case. */
export interface HeaderReader {
  get(name: string): string | null;
}

export function splitList(header: string | null): string[] {
  if (!header) return [];
  return header
    .split(',')
    .map((item) => item.trim())
    .filter(Boolean);
}

/** The directives of a `Cache-Control` header, by lower-case name. The first of a repeated one counts. */
export function parseCacheControl(header: string | null): Map<string, string> {
  const directives = new Map<string, string>();
  for (const item of splitList(header?.toLowerCase() ?? null)) {
    const [name = '', value = ''] = item.split('=', 2).map((part) => part.trim());
    if (!directives.has(name)) directives.set(name, value.replaceAll('"', ''));
  }
  return directives;
}

export function varyNames(headers: HeaderReader): string[] {
  return [...new Set(splitList(headers.get('vary')?.toLowerCase() ?? null))].sort();
}

export function readCookie(headers: HeaderReader, name: string): string | undefined {
  const header = headers.get('cookie');
  if (!header?.includes(name)) return undefined;
  // Some proxies join repeated Cookie headers with a comma.
  for (const pair of header.split(/[;,]/)) {
    const [key = '', ...value] = pair.split('=');
    if (key.trim() === name) return value.join('=').trim();
  }
  return undefined;
}

export function addVary(headers: Headers, names: string[]): void {
  for (const name of names) {
    if (!varyNames(headers).includes(name.toLowerCase())) headers.append('vary', name);
  }
}

export function withoutCookie(headers: HeaderReader, name: string): string {
  const pairs = headers.get('cookie')?.split(';') ?? [];
  return pairs.filter((pair) => pair.split('=')[0]?.trim() !== name).join(';');
}
