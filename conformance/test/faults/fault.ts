import { defineRuntimeProvider, option } from '@routecache/sdk';
import { internalsOf, withInternals } from '../../../sdk/src/contract/internals.ts';
import { MemoryStore } from '../../../sdk/src/engine/store/memory-store.ts';
import { exchangeOf } from '../../../sdk/src/exchange/exchange.ts';
import { exchangeFor } from '../../../sdk/src/exchange/observe.ts';
import { copyResponse } from '../../../sdk/src/exchange/response.ts';

const same = (value) => value;

/**
 * The memory provider with one thing wrong. Each hook of `fault` changes what passes one point:
 *
 * - config: the provider's options
 * - store: returns methods that replace the store's
 * - request: the request that the cache sees
 * - segments: the segments that the cache sees
 * - options, reads, optedOut: what the cache learns of a render, the reads as a list of inputs; `early` has the options as of its response
 * - incoming, outgoing: the response on its way into the cache, and on its way to the client
 * - keepsOwnRequest: the cache renders the visitor's request in place of one of its own
 * - trustsVisitor: the cache takes a visitor's render for a clean one, so that a read that it misses is a leak
 * - around: returns a function around onRequest
 * - status: returns methods that replace those behind the status route
 * - purge: the argument of invalidate(); a list is several purges
 */
export function faultyFactory(fault) {
  const { config = same, request: see = same, options = same, reads = same, optedOut = same } = fault;
  const { incoming = same, outgoing = same, purge = same, segments = same } = fault;

  const correct = defineRuntimeProvider({
    name: 'faulty',
    options: { max: option.count, maxBytes: option.count },
    store({ max = 1000, maxBytes = 2 ** 28 }) {
      const store = new MemoryStore(max, maxBytes);
      const methods = ['read', 'write', 'delete', 'purge', 'list'].map((name) => [
        name,
        store[name].bind(store),
      ]);
      return { ...Object.fromEntries(methods), maxBodyBytes: maxBytes, ...fault.store?.(store) };
    },
  });

  return (given = {}) => {
    const provider = correct(config(given));
    const around = fault.around?.() ?? ((_context, run) => run());

    const shownRequests = new WeakSet();

    async function onRequest(context, next) {
      shownRequests.add(context.request);
      const request = see(new Request(context.request.url, pick(context.request)));
      const render = async () => {
        // The host notes a segment's read only if the provider has put the segments on the real request's record.
        if (context.segments) exchangeFor(context.request).request.segments = context.segments;
        if (fault.trustsVisitor) exchangeFor(request).isForNobody = true;
        const rendering = next();
        // The host has now begun its record, in which `cached()` looks for the store.
        const { visit, values } = exchangeOf(request) ?? { values: [] };
        Object.assign(exchangeOf(context.request) ?? {}, { visit, values });
        const [ending] = await Promise.allSettled([rendering]);
        // The host has a record of the real request, unless the kit has hidden that.
        const seen = exchangeOf(context.request);
        const early = seen?.options;
        const facts = seen && {
          options: () => options(optedOut(seen.optedOut) ? {} : seen.cache.options, early),
          optedOut: () => optedOut(seen.optedOut),
          mayStillAskToBeCached: () => !optedOut(seen.optedOut),
          reads: () => ({ inputs: () => reads(seen.reads.inputs()) }),
          hasHost: () => true,
          trail: () => seen.trail,
          values: () => seen.values,
        };
        for (const [name, get] of Object.entries(facts ?? {}))
          Object.defineProperty(exchangeOf(request), name, { get });
        if (ending.status === 'rejected') throw ending.reason;
        return incoming(ending.value, context.request);
      };
      const response = await provider.onRequest(
        {
          ...context,
          request,
          dispatch: fault.keepsOwnRequest ? undefined : context.dispatch,
          segments: context.segments && segments(context.segments),
          url: new URL(request.url),
        },
        render,
      );
      return outgoing(response, context.request);
    }

    const { status } = internalsOf(provider);
    const faulty = {
      name: 'faulty',
      setHeaders:
        fault.setHeaders ??
        ((declared, request) =>
          shownRequests.has(request) ? new Headers() : provider.setHeaders(declared, request)),
      onRequest: (context, next) => around(context, (changed = context) => onRequest(changed, next), next),
      async invalidate(input) {
        for (const each of [purge(input)].flat()) await provider.invalidate(each);
      },
    };
    return withInternals(faulty, { status: { ...status, ...fault.status?.(status) } });
  };
}

const pick = ({ method, headers }) => ({ method, headers });

export const withUrl = (change) => (request) => {
  const url = new URL(request.url);
  change(url);
  return new Request(url, pick(request));
};

export const withHeaders = (change) => (message, request) => {
  change(message.headers, request, message);
  return message;
};

export const without = (...names) =>
  withHeaders((headers) => {
    for (const name of names) headers.delete(name);
  });

export const withStatus = (response, status) =>
  new Response(status === 304 ? null : response.body, { status, headers: response.headers });

/** The cache takes these statuses for a 200. */
export const overlooksStatus = (...statuses) => ({
  incoming(response) {
    if (!statuses.includes(response.status)) return response;
    response.headers.set('x-status', response.status);
    return withStatus(response, 200);
  },
  outgoing: (response) =>
    response.headers.has('x-status')
      ? withStatus(response, Number(response.headers.get('x-status')))
      : response,
});

/** Tags are changed in the same way when they are set and when they are purged. */
export const changesTags = (change) => ({
  options: (options) => ({ ...options, tags: options.tags?.flatMap(change) }),
  purge: (input) => ({ ...input, tags: [input.tags ?? []].flat().flatMap(change) }),
});

/** A purge removes each stored mark for which `matches(stored, purged)` holds. */
export const purgesLoosely = (matches) => ({
  store(store) {
    const seen = new Set();
    return {
      write(key, entry, terms) {
        for (const mark of terms.marks) seen.add(mark);
        return store.write(key, entry, terms);
      },
      purge: (marks) =>
        store.purge([...seen].filter((stored) => marks.some((mark) => matches(stored, mark)))),
    };
  },
});

export const changesPages = (change) => ({
  store: (store) => ({
    write: (key, entry, terms) =>
      store.write(key, entry.kind === 'page' ? { ...entry, ...change(entry) } : entry, terms),
  }),
});

export async function buffered(response) {
  return response.body ? copyResponse(response, await response.arrayBuffer()) : response;
}
