import { assembleProvider } from '../contract/internals.ts';
import { checkOptions, type OptionRules } from '../contract/options.ts';
import type { CacheProvider } from '../contract/types.ts';
import { type PurgeScope, purgeScope } from '../policy/purge.ts';
import { inBatches } from '../util/parallel.ts';
import { purgeOrReject } from '../util/retry.ts';
import { bareOnRequest } from './bare.ts';
import { Finisher } from './finish.ts';
import { type CdnOptions, type CdnPlatform, cdnRules } from './platform.ts';
import { encodeScope } from './tags.ts';

export interface CdnDefinition<Options extends CdnOptions> {
  name: string;
  /** Rules for the options that this provider adds to the common ones. */
  options: OptionRules<Omit<Options, keyof CdnOptions>>;
  /** Must do no I/O, and read no credential: a build runs it too. */
  platform(options: Options): CdnPlatform;
}

export type CdnProvider = Required<Omit<CacheProvider, 'onRequest'>>;

/** A `CacheProviderFactory` whose providers set headers, and leave the storing to a CDN. */
export type CdnFactory<Options> = (options?: Options) => CdnProvider;

async function purge(name: string, platform: CdnPlatform, scope: PurgeScope): Promise<void> {
  // A batch that went through is not sent again, as platforms count purges.
  const unsent = new Set(inBatches(encodeScope(scope), platform.limits.tagsPerPurge));
  await purgeOrReject(name, async () => {
    const sending = [...unsent].map(async (batch) => {
      await platform.purge([...batch]);
      unsent.delete(batch);
    });
    await Promise.allSettled(sending);
    await Promise.all(sending);
  });
}

/** Makes the default export of a CDN provider's entrypoint from a platform's headers, limits and purge call. */
export function defineCdnProvider<Options extends CdnOptions = CdnOptions>(
  definition: CdnDefinition<Options>,
): CdnFactory<Options> {
  const { name } = definition;
  return (options = {} as Options) => {
    checkOptions(name, options, { ...cdnRules, ...definition.options });
    const platform = definition.platform(options);
    const finisher = new Finisher(name, platform, options);
    const isBare = options.inAstro && !options.integration;
    return assembleProvider<Omit<CdnProvider, 'invalidate'>>(
      {
        name,
        setHeaders: finisher.setHeaders.bind(finisher),
        ...(isBare && { onRequest: bareOnRequest(finisher) }),
      },
      {
        finish: finisher.finish.bind(finisher),
        purge: async (input, morePaths) => purge(name, platform, purgeScope(name, input, morePaths)),
      },
    );
  };
}
