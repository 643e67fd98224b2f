declare module 'virtual:routecache/revalidate' {
  const options: import('../../webhook/handler.ts').RevalidateOptions;
  export default options;
}

declare module 'virtual:routecache/status' {
  const options: import('../../status/handler.ts').StatusOptions;
  export default options;
}

declare module 'virtual:routecache/before-cache' {
  /** A cache inside the site answers hits, so what the code reads need not count. */
  export const readsAreExempt: boolean;
  export const isDev: boolean;
  export const loadBeforeCache: (() => Promise<import('../before-cache/run.ts').BeforeCache>) | undefined;
}

declare module 'virtual:routecache/site' {
  const facts: import('./site-facts.ts').SiteFacts;
  export default facts;
}

declare module 'virtual:routecache/dev' {
  const settings: {
    options: import('../../engine/options.ts').RuntimeOptions;
    routeRules?: import('../fetch/route-rules.ts').RouteRules;
    base: string;
    /** The site's folder, with a slash at its end. */
    root: string;
    hasFetchHandler: boolean;
  };
  export default settings;
}

declare module 'virtual:astro:cache-provider' {
  const factory: import('../../contract/types.ts').CacheProviderFactory<object>;
  export default factory;
  /** The build adds it. */
  export const siteProvider: (() => import('../../contract/types.ts').CacheProvider) | undefined;
}
