import { assembleProvider, internalsOf } from '../contract/internals.ts';
import {
  badOption,
  checkOptions,
  type OptionsOf,
  type Rules,
  type RulesBeyond,
} from '../contract/options.ts';
import { registry } from '../contract/registry.ts';
import type { CacheProvider } from '../contract/types.ts';
import { bareOnRequest } from './bare.ts';
import { unkeptBypass } from './cache-key.ts';
import { edgeFor } from './edge.ts';
import { Finisher } from './finish.ts';
import { type CdnOptions, type CdnPlatform, cdnRules, checkPlatform } from './platform.ts';
import { CdnPurges } from './purges.ts';

export interface CdnDefinition<Options extends CdnOptions, Given = RulesBeyond<Options, CdnOptions>> {
  name: string;
  /** Rules for the options that this provider adds to the common ones. They give the options their types. */
  options: Given;
  /** Must do no I/O, and read no credential: a build runs it too. */
  platform(options: Options): CdnPlatform;
}

export type CdnProvider = Required<Omit<CacheProvider, 'onRequest'>>;

/** A `CacheProviderFactory` whose providers set headers, and leave the storing to a CDN. */
export type CdnFactory<Options> = (options?: Options) => CdnProvider;

/** Makes the default export of a CDN provider's entrypoint from a platform's headers, limits and purge call. */
export function defineCdnProvider<
  Options extends CdnOptions = CdnOptions,
  Given extends Rules = RulesBeyond<Options, CdnOptions>,
>(definition: CdnDefinition<Options & OptionsOf<Given>, Given>): CdnFactory<Options & OptionsOf<Given>> {
  const { name } = definition;
  return (options = {} as never) => {
    checkOptions(name, options, { ...cdnRules, ...definition.options });
    const platform = definition.platform(options);
    checkPlatform(name, platform);
    const problem = unkeptBypass(platform, options);
    if (problem) throw badOption(name, problem);
    const purges = new CdnPurges(name, platform, options);
    const finisher = new Finisher(name, platform, options, purges);
    const { monitor } = finisher;
    const isBare = options.inAstro && !options.integration;
    const provider = assembleProvider<Omit<CdnProvider, 'invalidate'>>(
      {
        name,
        setHeaders: finisher.setHeaders.bind(finisher),
        ...(isBare && { onRequest: bareOnRequest(finisher) }),
      },
      {
        refusalOf: finisher.refusalOf.bind(finisher),
        edge: edgeFor(platform, options, purges),
        finish: finisher.finish.bind(finisher),
        purge: (input, morePaths) => monitor.purge(input, morePaths, (scope) => purges.send(scope)),
        policy: finisher.policy,
        status: { counts: () => ({ ...monitor.counters.read(), hits: null, staleHits: null }) },
      },
    );
    if (isBare) registry.astros = () => provider;
    if (options.integration) registry.integrated = internalsOf(provider);
    return provider;
  };
}
