import type { Edge } from '../engine/cdn-tier.ts';
import { marksOf } from '../policy/purge.ts';
import { isRefusal } from '../policy/refusal.ts';
import { CacheKey, unkeptBypass } from './cache-key.ts';
import { grantFor, instruct } from './headers.ts';
import type { CdnOptions, CdnPlatform } from './platform.ts';
import type { CdnPurges } from './purges.ts';

/** A platform as the `cdn` of a runtime provider, whose options say who shares a page. */
export const edgeFor = (platform: CdnPlatform, options: CdnOptions, purges: CdnPurges): Edge => ({
  emptiesAtDeploy: platform.emptiesAtDeploy,
  keepApart(headers, { request, policy }, sharing) {
    const key = new CacheKey(platform, policy, request, sharing);
    const refusal = key.refusalOf(headers);
    key.applyTo(headers);
    return refusal === undefined && !unkeptBypass(platform, policy.options);
  },
  admit(headers, _url, page) {
    const grant = grantFor(platform, options, page);
    if (isRefusal(grant) || purges.mayMiss(marksOf({ ...page, all: true }), Date.now())) return false;
    instruct(platform, headers, grant);
    return true;
  },
  keepOut(headers) {
    headers.delete(platform.tagHeader);
    instruct(platform, headers);
  },
  purge: (scope) => purges.send(scope),
});
