import { exchangeOf } from './exchange.ts';

/** Each argument may be an observed request, its headers, or an init that holds them. */
function noteCopies(parameters: unknown[]): void {
  for (const argument of parameters) {
    (exchangeOf(argument) ?? exchangeOf(Object(argument).headers))?.reads.noteCopy();
  }
}

function noting<Target extends object>(target: Target): Target {
  return new Proxy(target, {
    construct(_target, parameters, subclass) {
      noteCopies(parameters);
      return Reflect.construct(target as new () => object, parameters, subclass);
    },
    apply(_target, _receiver, parameters) {
      noteCopies(parameters);
      return Reflect.apply(target as () => unknown, globalThis, parameters);
    },
  });
}

/** For a runtime that copies a request's headers where no observer runs: watches the globals that make such copies. */
export function observeNativeCopies(): void {
  Object.assign(globalThis, { Headers: noting(Headers), Request: noting(Request), fetch: noting(fetch) });
}
