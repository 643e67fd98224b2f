// A handler is often a closure, and may use the visitor's request where it should use the one that it is given.
import { exchangeOf } from '../../exchange/exchange.ts';
import { exchangeFor } from '../../exchange/observe.ts';
import { currentScope, hasAsyncContext } from '../../exchange/scope.ts';

/** The render of `clean` stops being for nobody if it touches the request `visitors`. */
export function keepApart(visitors: Request, clean: Request): void {
  // The visitor's own code may still be running, to log the request. Without async context that counts too.
  const isRendering = (): boolean =>
    !hasAsyncContext || (currentScope()?.exchange ?? null) === exchangeOf(clean);
  // Not read now, since Deno lets nothing read a request once it has been answered.
  const before = Object.create(Object.getPrototypeOf(visitors), Object.getOwnPropertyDescriptors(visitors));
  for (const name of ['headers', 'url', 'clone', 'signal']) {
    function get(): unknown {
      // The signal holds no secret, but the visitor's is aborted once they have their answer.
      if (isRendering() && name === 'signal') return clean.signal;
      if (isRendering()) exchangeFor(clean).hasUsedVisitor = true;
      return Reflect.get(before, name, visitors);
    }
    Reflect.defineProperty(visitors, name, { get, configurable: true });
  }
}

/** A handler that takes neither `request` nor `url` may be rendering what a framework has parsed of the visitor's. */
export function suspectUntilItTakesRequest<Context extends { request: Request; url: URL }>(
  handler: (context: Context) => Response | Promise<Response>,
): (context: Context) => Promise<Response> {
  return async (context) => {
    let hasTaken = false;
    function get(target: Context, name: string | symbol): unknown {
      hasTaken ||= name === 'request' || name === 'url';
      return Reflect.get(target, name);
    }
    const response = await handler(new Proxy(context, { get }));
    if (!hasTaken) exchangeFor(context.request).hasUsedVisitor = true;
    return response;
  };
}
