import { assembleProvider, type HostOffer, internalsOf, withInternals } from '../contract/internals.ts';
import { checkOptions, type OptionsOf, type Rules, type RulesBeyond } from '../contract/options.ts';
import { registry } from '../contract/registry.ts';
import type { PageSummary } from '../contract/status.ts';
import type { CacheProvider, InvalidateOptions, RequestContext } from '../contract/types.ts';
import { isAstros, isPrerendering } from '../exchange/astro-internals.ts';
import { ownRequestOf } from '../exchange/own-request.ts';
import { asIfIntegrated, isWithoutIntegration } from '../exchange/without-integration.ts';
import { serverTimingOf } from '../outcome/cache-status.ts';
import { isValueKey } from '../policy/keys.ts';
import { describeFailure, RoutecacheError } from '../util/errors.ts';
import { keepAlive } from '../util/platform.ts';
import { throughSeam } from '../util/seam.ts';
import { CdnTier, edgeOf } from './cdn-tier.ts';
import { Engine } from './engine.ts';
import { offerFastPath } from './fast-path.ts';
import { declareOptions } from './http/render.ts';
import { type RuntimeOptions, runtimeRules } from './options.ts';
import { serve } from './serve.ts';
import type { CacheStore } from './store/contract.ts';
import { mayGoUnwatched, renderUnwatched } from './unwatched.ts';
import { Visit } from './visit.ts';

export interface RuntimeDefinition<
  Options extends RuntimeOptions,
  Given = RulesBeyond<Options, RuntimeOptions>,
> {
  name: string;
  /** Rules for the options that this provider adds to the common ones. They give the options their types. */
  options: Given;
  /** Must do no I/O, and read no credential: a build runs it too. */
  store(options: Options): CacheStore;
}

export type RuntimeProvider = Required<CacheProvider>;

/** A `CacheProviderFactory` whose providers store responses themselves. */
export type RuntimeFactory<Options> = (options?: Options) => RuntimeProvider;

const ANOTHER_CACHE =
  "Nothing was purged, as this is a new, empty cache and not the site's. Use invalidate() from '@routecache/sdk/data'.";

async function timed(answer: () => Promise<Response>): Promise<Response> {
  const since = performance.now();
  const response = await answer();
  if (response.status >= 200)
    response.headers.append('server-timing', serverTimingOf(response.headers.get('x-astro-cache'), since));
  return response;
}

/** Makes the default export of a runtime provider's entrypoint from a store. */
export function defineRuntimeProvider<
  Options extends RuntimeOptions = RuntimeOptions,
  Given extends Rules = RulesBeyond<Options, RuntimeOptions>,
>(
  definition: RuntimeDefinition<Options & OptionsOf<Given>, Given>,
): RuntimeFactory<Options & OptionsOf<Given>> {
  const { name } = definition;
  return (options = {} as never) => {
    checkOptions(name, options, { ...runtimeRules, ...definition.options });
    const store = throughSeam('store', definition.store(options));
    const engine = new Engine(name, store, options);
    const { monitor } = engine;
    let hasServed = false;

    async function onRequest(context: RequestContext, next: () => Promise<Response>): Promise<Response> {
      if (isPrerendering(context.request)) return next();
      if (!hasServed) await startServing(context);
      if (options.cdn && !engine.cdn) await cdnTier();
      if (engine.cdn?.owner?.isCheckDue) await engine.cdn.owner.check();
      if (!options.integration && isAstros(context.request)) registry.astros = () => provider;
      if (options.dev || !isWithoutIntegration(context)) return handle(context, next);
      return handle(...(await asIfIntegrated(context, next)));
    }

    function handle(context: RequestContext, next: () => Promise<Response>): Promise<Response> {
      const own = ownRequestOf(context.request);
      if (own) return own.onRequest(context, next);
      const visit = new Visit(engine, context, next);
      offerFastPath(engine, visit, context.hasMiddleware);
      const answer = () => (mayGoUnwatched(visit) ? renderUnwatched(visit, next) : serve(visit));
      return engine.settings.serverTiming ? timed(answer) : answer();
    }

    let starting: Promise<CdnTier> | undefined;
    /** Not begun by the factory, which a build runs too. */
    function cdnTier(): Promise<CdnTier> | undefined {
      if (options.cdn && !options.dev)
        starting ??= edgeOf(options.cdn).then(
          (edge) => (engine.cdn = new CdnTier(edge, engine.store, (scope) => engine.purge(scope))),
        );
      return starting;
    }

    async function startServing({ waitUntil, logger }: HostOffer): Promise<void> {
      hasServed = true;
      if (store.peek) registry.hasPagesInMemory = true;
      const warn = (error: unknown): void =>
        (logger ?? console).warn(
          `[routecache:${name}] The CDN may still have the last build's pages: ${describeFailure(error)}`,
        );
      const purging = (await cdnTier())?.owner?.takeOver();
      if (purging) keepAlive(purging.catch(warn), waitUntil);
    }

    async function purge(input: InvalidateOptions, morePaths: string[]): Promise<void> {
      const isInUse = hasServed || options.integration || registry.known.has(provider);
      if (store.peek && !isInUse && registry.hasPagesInMemory)
        throw new RoutecacheError('ROUTECACHE_PURGE_FAILED', name, ANOTHER_CACHE);
      await monitor.purge(input, morePaths, async (scope) => ((await cdnTier()) ?? engine).purge(scope));
    }

    async function* pages(): AsyncGenerator<PageSummary> {
      for await (const page of store.list?.() ?? []) if (!isValueKey(page.url)) yield page;
    }

    const provider = assembleProvider<Omit<RuntimeProvider, 'invalidate'>>(
      { name, setHeaders: declareOptions, onRequest: withInternals(onRequest, { hasFastPath: true }) },
      {
        purge,
        policy: engine.policy,
        hasCdn: options.cdn !== undefined,
        start: () => (hasServed ? undefined : startServing({})),
        visitFor: (context) => new Visit(engine, context),
        status: { counts: () => monitor.counters.read(), pages: store.list && pages },
      },
    );
    if (options.integration) registry.integrated = internalsOf(provider);
    return provider;
  };
}
