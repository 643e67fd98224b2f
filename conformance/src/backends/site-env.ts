import { AsyncLocalStorage } from 'node:async_hooks';

const running = new AsyncLocalStorage<Record<string, string>>();

export function withSiteEnv<Result>(env: Record<string, string>, work: () => Result): Result {
  return running.run(env, work);
}

/** A variable of the site whose request is running, for a stand-in that several sites in one process share. */
export function siteEnv(name: string): string | undefined {
  return running.getStore()?.[name] ?? process.env[name];
}
