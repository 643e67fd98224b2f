import { assembleProvider, withInternals } from '../contract/internals.ts';
import { checkOptions, type OptionRules, type OptionsOf, type Rules } from '../contract/options.ts';
import type { CacheProvider, RequestContext } from '../contract/types.ts';
import { isPrerendering } from '../exchange/astro-internals.ts';
import { purgeScope } from '../policy/purge.ts';
import { Engine } from './engine.ts';
import { fastPathListener } from './fast-path.ts';
import { type RuntimeOptions, runtimeRules } from './options.ts';
import { declareOptions } from './render.ts';
import { toResponse } from './replay.ts';
import { serve } from './serve.ts';
import type { CacheStore } from './store.ts';
import { asItCame, Transaction } from './transaction.ts';

export interface RuntimeDefinition<
  Options extends RuntimeOptions,
  Given = OptionRules<Omit<Options, keyof RuntimeOptions>>,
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

async function onRequest(
  engine: Engine,
  context: RequestContext,
  next: () => Promise<Response>,
): Promise<Response> {
  if (isPrerendering(context.request)) return next();
  const { url } = context;
  const request = asItCame(context.request);
  const privacy = engine.privacy.withSessionCookie(context.sessionCookie);
  const bypass = privacy.bypassOf(request);
  const lookup = {
    key: bypass ? '' : engine.keys.keyOf(url, request.headers),
    pathname: url.pathname,
    privacy,
  };
  if (!bypass) {
    fastPathListener()?.(url, engine.fastPath(lookup));
    const hit = engine.instantHit(lookup, request);
    if (hit) return toResponse(hit);
  }

  const transaction = new Transaction(engine, context, lookup, next);
  if (bypass) return transaction.pass(bypass.refused === 'method' ? 'method' : 'bypass', bypass);
  try {
    return await serve(transaction);
  } finally {
    transaction.leave();
  }
}

/** Makes the default export of a runtime provider's entrypoint from a store. */
export function defineRuntimeProvider<Given extends Rules>(
  definition: RuntimeDefinition<RuntimeOptions & OptionsOf<Given>, Given>,
): RuntimeFactory<RuntimeOptions & OptionsOf<Given>>;
/** The same, for options that have an interface of their own. */
export function defineRuntimeProvider<Options extends RuntimeOptions = RuntimeOptions>(
  definition: RuntimeDefinition<Options>,
): RuntimeFactory<Options>;
export function defineRuntimeProvider<Options extends RuntimeOptions = RuntimeOptions>(
  definition: RuntimeDefinition<Options>,
): RuntimeFactory<Options> {
  const { name } = definition;
  return (options = {} as Options) => {
    checkOptions(name, options, { ...runtimeRules, ...definition.options });
    const store = definition.store(options);
    const engine = new Engine(name, store, options);
    return assembleProvider<Omit<RuntimeProvider, 'invalidate'>>(
      {
        name,
        setHeaders: declareOptions,
        onRequest: withInternals<RuntimeProvider['onRequest']>(
          (context, next) => onRequest(engine, context, next),
          { hasFastPath: true },
        ),
      },
      {
        purge: async (purge, morePaths) =>
          engine.counters.purge(purgeScope(name, purge, morePaths), (scope) => engine.purge(scope)),
        status: { counts: () => engine.counters.read(), pages: store.list?.bind(store) },
      },
    );
  };
}
