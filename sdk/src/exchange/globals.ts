// `new Request(request)` and `fetch(request)` copy all headers in native code. Only the globals can show that.

import { COPY } from '../policy/inputs.ts';
import { processWide } from '../util/process-wide.ts';
import { exchangeOf } from './exchange.ts';

type Native = (...parameters: unknown[]) => unknown;

/** So that no copy of the SDK wraps another's wrapper. */
const wrappers = processWide('wrappers', () => new WeakSet<object>());

/** Runs `copy`, which is one read of all headers if it was given an observed request, its headers or an init with them. */
function counted<Copy>(parameters: unknown[], copy: () => Copy): Copy {
  for (const argument of parameters) {
    if (typeof argument !== 'object') continue;
    const exchange = exchangeOf(Object(argument).headers) ?? exchangeOf(argument);
    if (!exchange) continue;
    exchange.note(COPY);
    return exchange.unrecorded(copy).result;
  }
  return copy();
}

/** It may be called for each request, since a server or a tracer may have replaced the global meanwhile. */
export function observeGlobal(name: 'Headers' | 'Request' | 'fetch'): void {
  const native = globalThis[name] as unknown as Native;
  if (wrappers.has(native)) return;
  const wrapper: Native = new Proxy(native, {
    construct: (_, parameters, subclass) =>
      counted(parameters, () =>
        Reflect.construct(native, parameters, subclass === wrapper ? native : subclass),
      ),
    apply: (_, __, parameters) => counted(parameters, () => Reflect.apply(native, globalThis, parameters)),
  });
  wrappers.add(wrapper);
  if (name !== 'fetch') Reflect.set(native.prototype, 'constructor', wrapper);
  Reflect.set(globalThis, name, wrapper);
}

/** Code that keeps a reference to a global from before this call copies unseen, so hosts make it as early as they can. */
export function observeGlobals(): void {
  observeGlobal('Request');
  observeGlobal('fetch');
}
