// Records what a render reads of its request. It needs only web-standard objects, so it works under any framework.
import { Exchange, exchangeOf } from './exchange.ts';

type Method = (...parameters: unknown[]) => unknown;

/** A method that does what the prototype's does, and then tells the record. */
function noting(
  name: PropertyKey,
  note: (exchange: Exchange, argument: unknown) => void,
): PropertyDescriptor {
  function value(this: object, ...parameters: unknown[]): unknown {
    const result = (Reflect.get(Object.getPrototypeOf(this), name) as Method).apply(this, parameters);
    const exchange = exchangeOf(this);
    if (exchange) note(exchange, parameters[0]);
    return result;
  }
  return { value, configurable: true, writable: true };
}

const noteName = ({ reads }: Exchange, name: unknown): unknown =>
  reads.headers.add(String(name).toLowerCase());

function noteCopy({ reads }: Exchange): void {
  reads.copies++;
  reads.copiedThisTick = true;
  queueMicrotask(() => {
    reads.copiedThisTick = false;
  });
}

const HEADER_OBSERVERS: PropertyDescriptorMap = /* @__PURE__ */ Object.fromEntries([
  ...['get', 'has'].map((name) => [name, noting(name, noteName)]),
  ...['entries', 'keys', 'values', 'forEach', Symbol.iterator].map((name) => [name, noting(name, noteCopy)]),
]);
const CLONE_OBSERVER = /* @__PURE__ */ noting('clone', noteCopy);

/** Behaves as `target` does. Its methods run on the real object, whose private fields they need. */
export function standInFor<Target extends object>(target: Target, onUse?: () => void): Target {
  return new Proxy(target, {
    get(_target, name) {
      if (typeof name === 'string') onUse?.();
      const member: unknown = Reflect.get(target, name);
      return typeof member === 'function' && name !== 'constructor' ? member.bind(target) : member;
    },
  });
}

/** Calls `onRead` whenever the property is read. */
export function observeProperty(owner: object, name: string, onRead: () => void): void {
  if (!(name in owner)) return;
  const value: unknown = Reflect.get(owner, name);
  Reflect.defineProperty(owner, name, {
    configurable: true,
    enumerable: true,
    get() {
      onRead();
      return value;
    },
  });
}

function install(exchange: Exchange, request: Request, copiesNatively: boolean): void {
  const { headers } = request;
  exchange.follow(request);
  if (!exchange.follow(headers)) return;
  // A request that is handled a second time has its observers already.
  if (Object.hasOwn(headers, 'get') && Object.hasOwn(request, 'clone')) return;
  Object.defineProperties(headers, HEADER_OBSERVERS);
  Object.defineProperties(request, {
    clone: CLONE_OBSERVER,
    // A runtime cannot take a stand-in for its own `Headers`, so it must copy through the iterator.
    headers: { value: copiesNatively ? standInFor(headers) : headers, configurable: true },
  });
  // Cloudflare says here where the client is.
  observeProperty(request, 'cf', () => Object.assign(exchangeOf(request)?.reads ?? {}, { address: true }));
}

/** Such a runtime also takes a request's headers unseen in `new Request(url, request)` and `fetch(url, request)`. */
function observeRequestCopies(): void {
  function note(parameters: unknown[]): void {
    for (const exchange of parameters.map(exchangeOf)) if (exchange) noteCopy(exchange);
  }
  globalThis.Request = new Proxy(Request, {
    construct(target, parameters, subclass) {
      note(parameters);
      return Reflect.construct(target, parameters, subclass);
    },
  });
  globalThis.fetch = new Proxy(fetch, {
    apply(target, _receiver, parameters) {
      note(parameters);
      return Reflect.apply(target, globalThis, parameters);
    },
  });
}

let copiesNatively: boolean | undefined;

/** workerd copies headers in native code, past their iterator. The runtime is tried, not asked for its name. */
function probeRuntime(): boolean {
  const request = new Request('https://routecache.invalid/');
  const exchange = new Exchange(request);
  install(exchange, request, false);
  const copies = [() => new Headers(request.headers), () => new Request(request.url, request)];
  if (copies.every((copy) => exchange.aside<unknown>(copy).reads.copies > 0)) return false;
  observeRequestCopies();
  return true;
}

/** From now on, reads of `request` go into the record. */
export function observeRequest(exchange: Exchange, request: Request): void {
  // Nothing else is ever stored.
  if (exchange.request.method !== 'GET') {
    exchange.follow(request);
    return;
  }
  copiesNatively ??= probeRuntime();
  install(exchange, request, copiesNatively);
}

export function beginExchange(request: Request): Exchange {
  const exchange = new Exchange(request);
  observeRequest(exchange, request);
  return exchange;
}

const READS_NO_COOKIE = new Set(['constructor', 'set', 'delete', 'serialize', 'merge', 'headers', 'consume']);

/**
 * A framework's cookie jar parses the whole `Cookie` header once. This records the names that it is asked for
 * instead. Any other method that might read, such as `getAll`, counts as reading the whole header.
 */
export function observeJar(exchange: Exchange, jar: object): void {
  if (!exchange.follow(jar)) return;
  exchange.seesCookieJar = true;
  const prototype: object | null = Object.getPrototypeOf(jar);
  const inherited = prototype && prototype !== Object.prototype ? Object.getOwnPropertyNames(prototype) : [];
  for (const name of new Set([...Object.keys(jar), ...inherited])) {
    const method: unknown = READS_NO_COOKIE.has(name) ? undefined : Reflect.get(jar, name);
    if (typeof method !== 'function') continue;
    Reflect.set(jar, name, (...parameters: unknown[]) => {
      if (name !== 'get' && name !== 'has') {
        exchange.reads.headers.add('cookie');
        return method.apply(jar, parameters);
      }
      exchange.reads.cookies.add(String(parameters[0]));
      return exchange.aside(() => method.apply(jar, parameters)).result;
    });
  }
}
