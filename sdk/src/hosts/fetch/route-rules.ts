import { isRecord, type OptionRule, option } from '../../contract/options.ts';
import type { CacheOptions } from '../../contract/types.ts';
import { badRouteRule, bySpecificity, parsePattern, routedPath } from '../../policy/route-patterns.ts';

export type RouteRule = Pick<CacheOptions, 'maxAge' | 'swr' | 'tags'>;

/** By pattern: `/about`, `/products/[id]`, `/docs/[...path]` or `/api/*`. */
export type RouteRules = Record<string, RouteRule | { cache: RouteRule }>;

const FIELDS = new Map<string, OptionRule>([
  ['maxAge', option.seconds],
  ['swr', option.seconds],
  ['tags', option.texts],
]);

function readRule(pattern: string, written: RouteRules[string]): RouteRule {
  const rule: unknown = isRecord(written) && 'cache' in written ? written.cache : written;
  if (!isRecord(rule)) throw badRouteRule(pattern, 'must be an object such as { maxAge: 60 }');
  for (const [name, value] of Object.entries(rule)) {
    const field = FIELDS.get(name);
    if (!field) throw badRouteRule(pattern, `has the unknown field \`${name}\`. Use maxAge, swr or tags`);
    if (value !== undefined && !field.accepts(value)) {
      throw badRouteRule(pattern, `needs \`${name}\` to be ${field.expected}`);
    }
  }
  return rule;
}

/** Builds the function that finds a path's most specific rule. */
export function createRuleMatcher(rules: RouteRules = {}): (pathname: string) => RouteRule | undefined {
  const routes = Object.entries(rules)
    .map(([pattern, written]) => ({ ...parsePattern(pattern), rule: readRule(pattern, written) }))
    // As in Astro, an empty rule does not hide a broader one.
    .filter(({ rule }) => Object.values(rule).some((value) => value !== undefined))
    .sort(bySpecificity);
  if (routes.length === 0) return () => undefined;
  return (pathname) => {
    const path = routedPath(pathname);
    return routes.find(({ matcher }) => matcher.test(path))?.rule;
  };
}
