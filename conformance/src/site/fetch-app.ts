import {
  type CacheProviderFactory,
  createHost,
  type HostContext,
  type Logger,
  type SessionDriver,
  type WaitUntil,
} from '@routecache/sdk';
import { bare } from './bare.ts';
import { beforeCacheOn } from './before-cache.ts';
import type { RouteContext } from './context.ts';
import { NOT_FOUND_TEXT } from './protocol.ts';
import { route, type StreamedPage } from './route.ts';
import { routeRules } from './rules.ts';
import type { Settings } from './settings.ts';
import { type DriverFactory, Stage } from './stage.ts';

/** What is under test. The site has a stand-in for each part that is missing. */
export interface Subject {
  factory?: CacheProviderFactory;
  driverFactory?: DriverFactory;
}

export type FetchApp = (request: Request, platform?: { waitUntil?: WaitUntil }) => Promise<Response>;

const CHUNK_BYTES = 64 * 1024;

// As in Astro, these cookies hang on the response and become headers only after the provider has run.
const ASTRO_COOKIES = Symbol.for('astro.cookies');

/** Only Astro has `preferredLocale`. This notes a read of it in the request's record, as the integration does there. */
function noteLocale(request: Request, input: string): void {
  Reflect.get(request, Symbol.for('routecache.exchange.4'))().note(`locale:${input}`);
}

function stream({ status, headers, head, chunked, tail }: StreamedPage, context: RouteContext): Response {
  const encoder = new TextEncoder();
  const body = new ReadableStream({
    start: (controller) => controller.enqueue(encoder.encode(head)),
    async pull(controller) {
      const bytes = encoder.encode(await tail(context));
      const size = chunked ? CHUNK_BYTES : bytes.length;
      for (let at = 0; at < bytes.length; at += size) controller.enqueue(bytes.subarray(at, at + size));
      controller.close();
    },
  });
  return new Response(body, { status, headers });
}

const noCache: CacheProviderFactory = () => ({ name: 'none', invalidate: async () => {} });

export function mapDriver(): SessionDriver {
  const records = new Map<string, string>();
  return {
    getItem: async (key) => records.get(key),
    setItem: async (key, value) => void records.set(key, value),
    removeItem: async (key) => void records.delete(key),
  };
}

/** The kit's site on the SDK's host. It adds the few things that Astro does around a provider. */
export function createFetchApp(
  { factory = noCache, driverFactory = mapDriver }: Subject,
  { secret, config, sessionConfig, bare: isBare, beforeCache }: Settings,
  logger: Logger,
): FetchApp {
  const stage = new Stage(() => secret);
  const provider = stage.createProvider(factory, config, isBare && bare);
  stage.driverFactory = (options) => driverFactory({ ...sessionConfig, ...options });
  stage.driver = driverFactory(sessionConfig);
  const host = createHost({
    provider,
    routeRules,
    session: { driver: stage.driver },
    logger,
    beforeCache: beforeCache && beforeCacheOn(stage),
  });

  async function render({ request, url, cache, session, cookies, segments }: HostContext): Promise<Response> {
    const pending: string[] = [];
    const jar = {
      get: (name: string) => (cookies.has(name) ? { value: cookies.get(name) as string } : undefined),
      has: cookies.has,
      set: (name: string, value: string) => void pending.push(`${name}=${value}`),
      headers: () => pending.values(),
    };
    const context = {
      request,
      url,
      cache,
      session,
      cookies: jar,
      locals: { segments },
      noteLocale: (input: string) => noteLocale(request, input),
      // Behind a proxy, which is where a bare fetch handler runs.
      get clientAddress() {
        return request.headers.get('x-forwarded-for') ?? '';
      },
    };
    const result = await route(stage, context);
    const response = result instanceof Response ? result : stream(result, context);
    return Object.assign(response, { [ASTRO_COOKIES]: jar });
  }

  return async (request, platform) => {
    try {
      const response = await host.handle(request, render, platform);
      if (response.status === 404 && response.body === null) return new Response(NOT_FOUND_TEXT, response);
      for (const cookie of Reflect.get(response, ASTRO_COOKIES)?.headers() ?? []) {
        response.headers.append('set-cookie', cookie);
      }
      return response;
    } catch (error) {
      logger.error(String(error));
      return new Response(String(error), { status: 500 });
    }
  };
}
