// Sandboxes run side by side in one process, so each sees a variable or a global through its own async context.
import { AsyncLocalStorage } from 'node:async_hooks';

const scopes = new AsyncLocalStorage<Map<unknown, unknown>>();
const getters = new WeakSet<object>();

/** Stubs that `work` makes hold for all that it starts, also for a retry that comes after its end. */
export const withOwnStubs = <Result>(work: () => Result): Result => scopes.run(new Map(), work);

function intercept(owner: object, name: PropertyKey): object {
  let real = Reflect.get(owner, name);
  const get = (): unknown => (scopes.getStore()?.has(get) ? scopes.getStore()?.get(get) : real);
  function set(value: unknown): void {
    if (scopes.getStore()?.has(get)) scopes.getStore()?.set(get, value);
    else real = value;
  }
  Object.defineProperty(owner, name, { configurable: true, get, set });
  getters.add(get);
  return get;
}

export function stub(owner: object, name: PropertyKey, value: unknown): void {
  const { get } = Object.getOwnPropertyDescriptor(owner, name) ?? {};
  scopes.getStore()?.set(get && getters.has(get) ? get : intercept(owner, name), value);
}
