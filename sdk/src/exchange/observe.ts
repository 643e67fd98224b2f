// Records what a render reads of its request. It needs only web-standard objects, so it works under any framework.

import type { Segments } from '../contract/types.ts';
import { snapshotOf } from '../http/headers.ts';
import {
  ALL_COOKIES,
  ALL_SEGMENTS,
  COPY,
  HEADERS_TAKEN,
  LOCATION,
  ONE_COOKIE,
  ONE_SEGMENT,
  PARAMETER,
} from '../policy/inputs.ts';
import { Exchange, openExchangeOf } from './exchange.ts';
import { observeGlobal, observeGlobals } from './globals.ts';
import { observer } from './observers.ts';

const noteName = (exchange: Exchange, name: unknown): void => exchange.note(String(name).toLowerCase());
const noteCopy = (exchange: Exchange): void => exchange.note(COPY);
const noteParameter = (exchange: Exchange, name: unknown): void => exchange.note(PARAMETER + name);

const loops = <Note>(note: Note): Record<PropertyKey, Note> =>
  Object.fromEntries(['entries', 'keys', 'values', 'forEach', Symbol.iterator].map((name) => [name, note]));

const observeHeaders = observer({ get: noteName, has: noteName, ...loops(noteCopy) });
const observeClone = observer({ clone: noteCopy });
const observeQuery = observer({ get: noteParameter, getAll: noteParameter, has: noteParameter });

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
  const note = (): void => exchange.note(`${LOCATION}request.cf`);
  for (const name of Object.keys(cf)) observeProperty(cf, name, note);
  Object.defineProperty(cf, 'toJSON', {
    value() {
      // The runtime copies a request's `cf` this way, right after its headers.
      if (exchange.reads.lastCopy !== HEADERS_TAKEN) note();
      return original;
    },
  });
  Object.defineProperty(request, 'cf', { value: cf, configurable: true });
}

function install(exchange: Exchange, request: Request, copiesNatively: boolean): void {
  const { headers } = request;
  exchange.follow(headers);
  observeHeaders(headers);
  observeClone(request);
  // Pinned, since some servers make a new `Headers` each time they are asked.
  Object.defineProperty(request, 'headers', { value: headers, configurable: true });
  if (copiesNatively) observeProperty(request, 'headers', () => exchange.note(HEADERS_TAKEN));
  observeLocation(exchange, request);
}

let copiesNatively: boolean | undefined;

/** workerd copies headers in native code, past their iterator. The runtime is tried, not asked for its name. */
function probeRuntime(): boolean {
  const request = new Request('https://routecache.invalid/');
  const exchange = new Exchange(snapshotOf(request));
  install(exchange, request, false);
  const copies = [() => new Headers(request.headers), () => new Request(request.url, request)];
  return copies.some((copy) => exchange.unrecorded<unknown>(copy).reads.copies === 0);
}

/** From now on, reads of `request` go into the record. */
export function observeRequest(exchange: Exchange, request: Request): void {
  if (!exchange.follow(request)) return;
  const { method } = exchange.request;
  // A copy of the request may have taken the body with it.
  if (method !== 'GET' && method !== 'HEAD')
    exchange.hasReadBody ??= () => request.body !== null && (request.bodyUsed || exchange.reads.copies > 0);
  copiesNatively ??= probeRuntime();
  observeGlobals();
  if (copiesNatively) observeGlobal('Headers');
  install(exchange, request, copiesNatively);
}

/** The request's record. Whoever needs it first begins it: the provider, or a host that runs outside the provider. */
export function exchangeFor(request: Request): Exchange {
  const begun = openExchangeOf(request);
  if (begun) return begun;
  const exchange = new Exchange(snapshotOf(request));
  observeRequest(exchange, request);
  return exchange;
}

/** For the parsed URL that a host hands to the render. */
export function observeUrl(exchange: Exchange, { searchParams }: URL): void {
  if (exchange.follow(searchParams)) observeQuery(searchParams);
}

/** Segments as a render gets them. `onRead` is told of each use, spelt as in `policy/inputs.ts`. */
export function observeSegments(
  segments: Readonly<Segments>,
  onRead: (input: string) => void,
): Readonly<Segments> {
  const byName = (name: string | symbol): unknown => typeof name === 'string' && onRead(ONE_SEGMENT + name);
  return new Proxy(segments, {
    get(target, name) {
      byName(name);
      return Reflect.get(target, name);
    },
    has(target, name) {
      byName(name);
      return name in target;
    },
    getOwnPropertyDescriptor(target, name) {
      byName(name);
      return Reflect.getOwnPropertyDescriptor(target, name);
    },
    ownKeys(target) {
      onRead(ALL_SEGMENTS);
      return Reflect.ownKeys(target);
    },
  });
}

const READS_NO_COOKIE = new Set(['constructor', 'set', 'delete', 'serialize', 'merge', 'headers', 'consume']);

/** By a jar's prototype, since all of a framework's jars have the same. */
const readingMethods = new WeakMap<object, string[]>();

function readingMethodsOf(jar: object): string[] {
  const prototype: object = Object.getPrototypeOf(jar) ?? Object.prototype;
  const mayRead = (name: string): boolean =>
    !READS_NO_COOKIE.has(name) && typeof Reflect.get(jar, name) === 'function';
  const inherited = readingMethods.get(prototype) ?? Object.getOwnPropertyNames(prototype).filter(mayRead);
  readingMethods.set(prototype, inherited);
  return prototype === Object.prototype
    ? Object.keys(jar).filter(mayRead)
    : [...inherited, ...Object.keys(jar).filter(mayRead)];
}

/**
 * A framework's cookie jar parses the whole `Cookie` header once. This records the names that it is asked for
 * instead. Any other method that might read, such as `getAll`, counts as reading the whole header.
 */
export function observeJar(exchange: Exchange, jar: object): void {
  if (!exchange.follow(jar)) return;
  const methods = jar as Record<string, (...parameters: unknown[]) => unknown>;
  for (const name of readingMethodsOf(jar)) {
    const method = (methods[name] as (typeof methods)[string]).bind(jar);
    const isByName = name === 'get' || name === 'has';
    methods[name] = (...parameters) => {
      exchange.note(isByName ? ONE_COOKIE + parameters[0] : ALL_COOKIES);
      return isByName ? exchange.unrecorded(() => method(...parameters)).result : method(...parameters);
    };
  }
}
