/** Keeps a serverless instance alive until the promise settles. */
export type WaitUntil = (promise: Promise<unknown>) => void;

interface PlatformContext {
  waitUntil?: WaitUntil;
}

const VERCEL_CONTEXT = Symbol.for('@vercel/request-context');

/** Netlify's and Vercel's adapters do not pass `waitUntil` to Astro, but both platforms expose it globally. */
export function platformWaitUntil(): WaitUntil | undefined {
  const globals = globalThis as {
    Netlify?: { context?: PlatformContext | null };
    [VERCEL_CONTEXT]?: { get?(): PlatformContext | undefined };
  };
  const context = globals.Netlify?.context ?? globals[VERCEL_CONTEXT]?.get?.();
  return context?.waitUntil?.bind(context);
}

export const isWorkerd = (): boolean => globalThis.navigator?.userAgent === 'Cloudflare-Workers';
