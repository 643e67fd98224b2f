// SvelteKit parses a request's cookies before any hook runs. A hook that calls `host.handle()` itself, and not
// through `createHandle()`, so hides every `event.cookies.get()`. SvelteKit leaves two traces that give it away.

export const UNSEEN_SVELTEKIT_COOKIES =
  'SvelteKit parses cookies before its hooks run. Use createHandle() from @routecache/sdk/sveltekit';

/** It takes a stack trace, so a host asks only once. */
export function isCalledBySvelteKit(): boolean {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 50;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  return /\binternal_respond\b/.test(stack);
}

/** Only its pages carry this, and not its endpoints or redirects. */
export const isSvelteKitPage = ({ headers }: Response): boolean => headers.has('x-sveltekit-page');
