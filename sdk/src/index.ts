export { defineIntegration, type Integration, type IntegrationOptions } from './astro/integration.ts';
export type { CdnLimits, CdnOptions, CdnPlatform } from './cdn/platform.ts';
export { type CdnFactory, type CdnProvider, defineCdnProvider } from './cdn/provider.ts';
export { encodeTag } from './cdn/tags.ts';
export { cacheConfig, sessionConfig } from './contract/config.ts';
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
export { backendFailed, type ErrorCode, RoutecacheError } from './errors.ts';
export type { RouteCache } from './host/cache.ts';
export { createHost, type Host, type HostContext, type HostHandler, type HostOptions } from './host/host.ts';
export type { RouteRule, RouteRules } from './host/route-rules.ts';
export type { Session } from './host/session.ts';
export type { SessionCookieOptions } from './host/session-cookie.ts';
export { addVary } from './policy/headers.ts';
export type { QueryOptions } from './policy/keys.ts';
export { handleRevalidate, type RevalidateOptions } from './revalidate/handler.ts';
export type { RuntimeOptions } from './runtime/options.ts';
export { defineRuntimeProvider, type RuntimeFactory, type RuntimeProvider } from './runtime/provider.ts';
export type { CacheStore, Entry, Stamp, StoreRead, WriteTerms } from './runtime/store.ts';
export type { SessionBackend, StoredSession } from './session/backend.ts';
export {
  defineSessionDriver,
  type SessionFactory,
  type SessionOptions,
  type SessionStorage,
} from './session/driver.ts';
export { type KeyValueBackend, keyValueStore } from './shared/key-value.ts';
export { type ByteStore, defineSharedProvider, type SharedOptions } from './shared/provider.ts';
export { type Bytes, concat as concatBytes, fromBase64, toBase64 } from './support/bytes.ts';
export { missingCredential, readEnv, requireEnv } from './support/env.ts';
export { inBatches } from './support/parallel.ts';
