import type { RouteRule } from '@routecache/sdk';

/** The site's route rules. Broad ones come first, so that order of writing cannot pass for specificity. */
export const routeRules: Record<string, RouteRule> = {
  '/rules/ranked/[...rest]': { maxAge: 301 },
  '/rules/ranked/[id]': { maxAge: 302 },
  '/rules/ranked/item-[id]': { maxAge: 303 },
  '/rules/ranked/item-first': { maxAge: 304 },
  '/rules/order/[...rest]': { maxAge: 311 },
  '/rules/order/[...rest]/edit': { maxAge: 312 },
  '/rules/order/[first]/last': { maxAge: 313 },
  '/rules/order/first/[last]': { maxAge: 314 },
  '/rules/order/docs/[...rest]': { maxAge: 315 },
  '/rules/order/pair': { maxAge: 320 },
  '/rules/order/pair/[...first]/[...second]': { maxAge: 321 },
  '/rules/order/docs': { maxAge: 316 },
  '/rules/order/files/[...rest]': { maxAge: 317 },
  '/rules/order/files/[...name].json': { maxAge: 318 },
  '/rules/order/café': { maxAge: 319 },
  '/rules/static': { maxAge: 300 },
  '/rules/one/[id]': { maxAge: 300 },
  '/rules/many/[...rest]': { maxAge: 300 },
  '/rules/brief/[id]': { maxAge: 1, tags: ['kit-brief-rule'] },
};
