import { assembleProvider } from '../contract/internals.ts';
import { checkOptions, type OptionRules } from '../contract/options.ts';
import type { CacheProvider, RequestContext } from '../contract/types.ts';
import { purgeScope } from '../policy/purge.ts';
import { bypassOf, hasSession } from '../policy/requests.ts';
import { Engine } from './engine.ts';
import { fastPathListener } from './fast-path.ts';
import { Fill } from './fill.ts';
import { audienceKey } from './hit-for-pass.ts';
import { type RuntimeOptions, runtimeRules } from './options.ts';
import { declareOptions, Render } from './render.ts';
import { labelForwarded, toResponse } from './replay.ts';
import { serve } from './serve.ts';
import type { CacheStore } from './store.ts';
import { Transaction } from './transaction.ts';

export interface RuntimeDefinition<Options extends RuntimeOptions> {
  name: string;
  /** Rules for the options that this provider adds to the common ones. */
  options: OptionRules<Omit<Options, keyof RuntimeOptions>>;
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
  const { request, url, sessionCookie = engine.settings.sessionCookie } = context;
  const bypass = bypassOf(request, engine.settings);
  if (bypass) {
    const { response } = await Render.run(request, next, false);
    return labelForwarded(response, bypass === 'method' ? 'method' : 'bypass', bypass);
  }

  const key = engine.keyOf(url, request.headers);
  if (engine.store.peek) fastPathListener()?.(url, engine.fastPath(key, sessionCookie));
  const hit = engine.instantHit(key, request, sessionCookie);
  if (hit) return toResponse(hit);

  // A route that is never cached should not pay for the store, or for having its body recorded.
  const isMember = hasSession(request.headers, sessionCookie);
  const miss =
    request.method === 'GET' ? engine.hitForPass.recentMiss(audienceKey(key, isMember)) : undefined;
  const render = miss && (await Render.run(request, next, engine.settings.sharedCacheControl));
  const verdict = render?.judge(isMember);
  if (render && typeof verdict === 'string') return labelForwarded(render.response, 'uri-miss', verdict);

  const transaction = new Transaction(engine, context, { key, sessionCookie, hasSession: isMember }, next);
  try {
    return await (miss ? new Fill(transaction, miss, key).run(render) : serve(transaction));
  } finally {
    transaction.leave();
  }
}

/** Makes the default export of a runtime provider's entrypoint from a store. */
export function defineRuntimeProvider<Options extends RuntimeOptions = RuntimeOptions>(
  definition: RuntimeDefinition<Options>,
): RuntimeFactory<Options> {
  const { name } = definition;
  return (options = {} as Options) => {
    checkOptions(name, options, { ...runtimeRules, ...definition.options });
    const engine = new Engine(name, definition.store(options), options);
    return assembleProvider<Omit<RuntimeProvider, 'invalidate'>>(
      { name, setHeaders: declareOptions, onRequest: (context, next) => onRequest(engine, context, next) },
      { purge: async (purge, morePaths) => engine.purge(purgeScope(name, purge, morePaths)) },
    );
  };
}
