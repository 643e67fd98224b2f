import { exchangeFor } from '../../exchange/observe.ts';

interface FetchHandler {
  fetch(request: Request, ...rest: unknown[]): unknown;
}

/** A site's own fetch handler may guard pages. A CDN answers hits without it, so what it reads must count too. */
export function observed(handler: FetchHandler): FetchHandler {
  return {
    fetch(request, ...rest) {
      exchangeFor(request);
      return handler.fetch(request, ...rest);
    },
  };
}
