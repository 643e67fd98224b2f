// Records what a render reads of its request. It needs only web-standard objects, so it works under any framework.
import { Exchange, exchangeOf } from './exchange.ts';
import { observeNativeCopies } from './native-copies.ts';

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

const noteName = ({ reads }: Exchange, name: unknown): void => reads.noteHeader(String(name).toLowerCase());
const noteCopy = ({ reads }: Exchange): void => reads.noteCopy();

const HEADER_OBSERVERS: PropertyDescriptorMap = /* @__PURE__ */ Object.fromEntries([
  ...['get', 'has'].map((name) => [name, noting(name, noteName)]),
  ...['entries', 'keys', 'values', 'forEach', Symbol.iterator].map((name) => [name, noting(name, noteCopy)]),
]);
const CLONE_OBSERVER = /* @__PURE__ */ noting('clone', noteCopy);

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

/** Cloudflare says in `request.cf` where the client is. */
function observeLocation(exchange: Exchange, request: Request & { cf?: object }): void {
  if (!request.cf) return;
  // The original is frozen.
  const original = request.cf;
  const cf = { ...original };
  const note = (): void => exchange.reads.noteAddress('request.cf');
  for (const name of Object.keys(cf)) observeProperty(cf, name, note);
  Object.defineProperty(cf, 'toJSON', {
    value() {
      // The runtime copies a request's `cf` this way, right after its headers.
      if (!exchange.reads.areHeadersJustTaken) note();
      return original;
    },
  });
  Object.defineProperty(request, 'cf', { value: cf, configurable: true });
}

function install(exchange: Exchange, request: Request, copiesNatively: boolean): void {
  const { headers } = request;
  exchange.follow(headers);
  Object.defineProperties(headers, HEADER_OBSERVERS);
  // Pinned, since some servers make a new `Headers` each time they are asked.
  Object.defineProperties(request, {
    clone: CLONE_OBSERVER,
    headers: { value: headers, configurable: true },
  });
  if (copiesNatively) observeProperty(request, 'headers', () => exchange.reads.noteHeadersTaken());
  observeLocation(exchange, request);
}

let copiesNatively: boolean | undefined;

/** workerd copies headers in native code, past their iterator. The runtime is tried, not asked for its name. */
function probeRuntime(): boolean {
  const request = new Request('https://routecache.invalid/');
  const exchange = new Exchange(request);
  install(exchange, request, false);
  const copies = [() => new Headers(request.headers), () => new Request(request.url, request)];
  if (copies.every((copy) => exchange.aside<unknown>(copy).reads.copies > 0)) return false;
  observeNativeCopies();
  return true;
}

/** From now on, reads of `request` go into the record. */
export function observeRequest(exchange: Exchange, request: Request): void {
  // Only the answer to a GET is ever stored.
  if (!exchange.follow(request) || exchange.request.method !== 'GET') return;
  copiesNatively ??= probeRuntime();
  install(exchange, request, copiesNatively);
}

/** The request's record. Whoever needs it first begins it: the provider, or a host that runs outside the provider. */
export function exchangeFor(request: Request): Exchange {
  const begun = exchangeOf(request);
  if (begun?.isOpen) return begun;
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
