// Local workerd has no Workers cache. So the site runs in Node, where this stands in for `cloudflare:workers`.
import { registerHooks } from 'node:module';
import { callCdnModel } from '@routecache/conformance/backends';
import type { PurgeResult } from '#src/workers';

export const env: Record<string, unknown> = {};

export const cache = {
  async purge(what: object): Promise<PurgeResult> {
    const reply = await callCdnModel('/purge', what);
    return reply.ok ? reply.json() : { success: false, errors: [{ code: reply.status }] };
  },
};

registerHooks({
  resolve: (specifier, context, next) =>
    next(specifier === 'cloudflare:workers' ? import.meta.url : specifier, context),
});
