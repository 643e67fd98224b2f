// The contract

// Building a provider
export { defineIntegration, type Integration } from './astro/integration.ts';
export { cacheConfig } from './contract/config.ts';
export { type OptionRule, option } from './contract/options.ts';
export type {
  CacheHint,
  CacheOptions,
  CacheProvider,
  CacheProviderConfig,
  CacheProviderFactory,
  InvalidateOptions,
  LiveDataEntry,
  Logger,
  RequestContext,
  SessionDriver,
  SessionDriverConfig,
  WaitUntil,
} from './contract/types.ts';
export { type ErrorCode, RoutecacheError } from './errors.ts';
// Using one outside Astro
export type { RouteCache } from './host/cache.ts';
export { createHost, type Host, type HostContext, type HostHandler, type HostOptions } from './host/host.ts';
export type { RouteRule, RouteRules } from './host/route-rules.ts';
export type { Session } from './host/session.ts';
export type { SessionCookieOptions } from './host/session-cookie.ts';
export type { QueryOptions } from './policy/keys.ts';
export type { RuntimeOptions } from './runtime/options.ts';
export { defineRuntimeProvider, type RuntimeFactory, type RuntimeProvider } from './runtime/provider.ts';
export type { CacheStore, Entry, Stamp, StoreRead, WriteTerms } from './runtime/store.ts';
