// Async context, where the runtime has it. Workers without Node's APIs do not.

import type { AsyncLocalStorage, AsyncResource } from 'node:async_hooks';
import { processWide } from './process-wide.ts';

const hooks = globalThis.process?.getBuiltinModule?.('node:async_hooks');

/** The same storage for all who ask by this `name`. */
export const asyncStorage = <Store>(name: string): AsyncLocalStorage<Store> | undefined =>
  processWide(name, () => hooks && new hooks.AsyncLocalStorage<Store>());

/** This module may load during a request, and Node then gives the resource that request's context, under symbols. */
function emptyContext(): AsyncResource | undefined {
  const resource = hooks && new hooks.AsyncResource('routecache');
  for (const key of Object.getOwnPropertySymbols(resource ?? {})) {
    const isId = typeof Reflect.get(resource as object, key) === 'number';
    if (!isId) Reflect.set(resource as object, key, undefined);
  }
  return resource;
}

const outside = /* @__PURE__ */ emptyContext();

/** Runs `work` where no `AsyncLocalStorage` has what it holds for the current request. */
export const outsideRequest = <Result>(work: () => Result): Result =>
  outside ? outside.runInAsyncScope(work) : work();
