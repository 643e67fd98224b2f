// Stands in for the context that Vercel gives a function, which is all that its client's purges call.
import { callCdnModel } from '@routecache/conformance/backends';

const calling = (route: string) => async (tags: string | string[]) => {
  const { ok, status } = await callCdnModel(`/v1/edge-cache/${route}`, { tags: [tags].flat() });
  if (!ok) throw new Error(`The purge failed with the status ${status}.`);
};

const purge = {
  invalidateByTag: calling('invalidate-by-tags'),
  dangerouslyDeleteByTag: calling('dangerously-delete-by-tags'),
};

Reflect.set(globalThis, Symbol.for('@vercel/request-context'), { get: () => ({ purge }) });
