import { badOption } from '../contract/options.ts';
import type { Visit } from '../engine/visit.ts';
import { currentExchange, type Exchange, exchangeOf } from '../exchange/exchange.ts';
import { ownRequestOf } from '../exchange/own-request.ts';
import { hasAsyncContext, Load } from '../exchange/scope.ts';
import type { UsedValue } from '../exchange/values.ts';
import { quoted } from '../util/log.ts';
import { getValue, useUnstored } from './get-value.ts';
import { type Terms, termsOf, type ValueKey, type ValueOptions } from './terms.ts';
import { ValueCall } from './value-call.ts';

export { cacheTag, invalidate } from './tags.ts';
export type { ValueKey, ValueOptions };

/** `Astro`, the context of an endpoint, of middleware or of src/before-cache, or a host's. */
export interface DataContext {
  cache?: { enabled?: boolean; set(options: { tags: string[] }): void };
  request?: Request;
}

type Loader<Value> = () => Value | Promise<Value>;

const USAGE = "Write cached(Astro, 'menu', { maxAge: 60 }, () => loadMenu()).";

/**
 * Keeps what `load` returns in the site's cache. Only requests that agree in all that they have read of their visitors
 * share it, unless it is `public`. Each caller gets a copy of its own.
 */
export function cached<Value>(
  context: DataContext,
  key: ValueKey,
  options: ValueOptions,
  load: Loader<Value>,
): Promise<Value>;
/** The same for the request whose async context this is. Where there is none, `load` just runs. */
export function cached<Value>(key: ValueKey, options: ValueOptions, load: Loader<Value>): Promise<Value>;
export async function cached(...given: unknown[]): Promise<unknown> {
  const hasContext = typeof given[0] !== 'string' && !Array.isArray(given[0]);
  const [context, key, options, load] = (hasContext ? given : [undefined, ...given]) as [
    DataContext | undefined,
    ValueKey,
    ValueOptions,
    Loader<unknown>,
  ];
  const isContext = 'cache' in Object(context) || 'request' in Object(context);
  if (hasContext !== isContext || typeof load !== 'function') throw badOption('cached', USAGE);
  const terms = termsOf(key, options);
  const exchange = context
    ? (exchangeOf(context) ?? exchangeOf(context.cache) ?? exchangeOf(context.request))
    : currentExchange();
  if (exchange) return cachedFor(exchange, terms, load);

  // A page is being prerendered, or its provider is not one of ours.
  const value = await load();
  if (terms.tags.length > 0 && context?.cache?.enabled !== false) context?.cache?.set({ tags: terms.tags });
  return value;
}

async function cachedFor(exchange: Exchange, terms: Terms, load: Loader<unknown>): Promise<unknown> {
  const around = exchange.loadsAround();
  if (hasAsyncContext && around.some(({ key }) => key === terms.key))
    throw badOption(
      'cached',
      `The value ${quoted(terms.name)} is asked for inside its own \`load\`. Give the inner one another key.`,
    );

  // Before the load, so that a purge of these tags ends the wait for the page too.
  const use: UsedValue = { tags: terms.tags, freshUntil: Infinity };
  for (const { values } of around) values.push(use);
  // The page has been given the old value of a load that is a refresh, and owes nothing to the new one.
  if (!hasAsyncContext || !around.some(({ isRefresh }) => isRefresh)) exchange.values.push(use);
  // A CDN provider has no store, and a render for `routecache verify` takes nothing from it.
  const visit = ownRequestOf(exchange.request)?.isAsVisitor
    ? undefined
    : (exchange.visit?.() as Visit | undefined);
  let value: unknown;
  if (visit) value = await getValue(new ValueCall(visit, exchange, terms, around), load, use);
  else {
    const record = new Load(terms.key, false);
    value = await exchange.runLoad(record, around, load);
    useUnstored(exchange, use, record);
    use.freshUntil = Date.now() + Math.min(terms.maxAge, record.maxAge) * 1000;
  }
  if (use.freshUntil === Infinity) use.freshUntil = Date.now() + terms.maxAge * 1000;
  // For `cache.tags` to show them. In Astro, any `set()` would undo an opt-out.
  if (use.tags.length > 0 && !exchange.optedOut) exchange.cache?.set({ tags: use.tags } as never);
  return value;
}
