export function escapeRegExp(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');
}

/** `*`, `?`, `{a,b}` and `[a-z]`. Brackets also match as typed, for names such as `filter[size]`. */
function globSource(glob: string): string {
  return glob.replace(/\{[^{}]*,[^{}]*\}|\[[\w-]+\]|\*+|./gs, (token) => {
    if (token.startsWith('*')) return '.*';
    if (token === '?') return '.';
    if (token.length === 1) return escapeRegExp(token);
    if (token.startsWith('[')) return `(?:${token}|${escapeRegExp(token)})`;
    return `(?:${token.slice(1, -1).split(',').map(globSource).join('|')})`;
  });
}

export type Matcher = (name: string) => boolean;

/** Matches a whole name against any of the globs. It throws for a range that runs backwards, such as `[z-a]`. */
export function globMatcher(globs: string[] = [], { ignoreCase }: { ignoreCase?: boolean } = {}): Matcher {
  if (globs.length === 0) return () => false;
  const pattern = new RegExp(`^(?:${globs.map(globSource).join('|')})$`, ignoreCase ? 'is' : 's');
  return (name) => pattern.test(name);
}

export const isGlob = (text: string): boolean => /[*?[{]/.test(text);

export function isValidGlob(glob: string): boolean {
  try {
    return Boolean(globMatcher([glob]));
  } catch {
    return false;
  }
}
