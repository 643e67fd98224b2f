// Every change that a build makes to Astro's own modules.

import { badOption } from '../../contract/options.ts';
import type { CacheProviderConfig, Logger, SessionDriverConfig } from '../../contract/types.ts';
import type { SetupHook } from './hook.ts';
import { hasFetchHandler, hasOwnServer, MONITORING } from './site-facts.ts';
import { importPath, patch, pathOf } from './vite.ts';

const CHANGED = 'This version of Astro has changed';
const UPDATE = 'Update Routecache.';
const ADD_THE_FRONT =
  "With `mode: 'middleware'` the server is yours, so the Node front is off. For faster hits, import withCacheFront from " +
  "'@routecache/sdk/node', and mount withCacheFront(handler) in place of the handler. `front: false` silences this.";

const MIDDLEWARE_LIST = /^\0virtual:astro:middleware$/;

/**
 * Makes our middleware the outermost. Astro runs middleware in the order of the site's integrations, and one that came
 * before ours could read the session, or set a cookie, unseen.
 */
export const outermost = (file: URL): object =>
  patch('outermost-middleware', {
    module: MIDDLEWARE_LIST,
    expects: [],
    edit(code) {
      const ours = code.split('\n').find((line) => line.includes(importPath(file)));
      const name = /onRequest as (\w+)/.exec(ours ?? '')?.[1];
      return code.replace(new RegExp(`(= sequence\\(\\s*)((?:\\w+,)*?)${name},`), `$1${name}.outermost,$2`);
    },
  });

const MONITORING_IMPORT = new RegExp(
  `^import \\{ onRequest as (\\w+) \\}( from "[^"]*${MONITORING.source}[^"]*";)$`,
  'gm',
);

/** Keeps what the middleware of known monitoring integrations reads off the record. */
export const unobservedMonitoring = (): object =>
  patch('unobserved-monitoring', {
    module: MIDDLEWARE_LIST,
    expects: [MONITORING_IMPORT],
    imports: ['reportingOnly', './monitoring.js'],
    edit: (code) =>
      code.replace(MONITORING_IMPORT, 'import { onRequest as $1_ }$2 const $1 = reportingOnly($1_);'),
  });

/**
 * A server loads its fetch handler before any other code of the site's, so that is where the globals come to be observed,
 * and where the cache's own requests go. If the handler is the site's own, each request's record also begins before it runs.
 */
export const observeFromStart = (): object =>
  patch('observe-from-start', {
    module: /^\0virtual:astro:fetchable$/,
    expects: [],
    imports: ['observed, registered', './fetch-handler.js'],
    edit: (code) =>
      code
        .replace(/^export default (.+);$/m, 'export default registered($1);')
        .replace(
          /^export \{ default \} from (".+");$/,
          'import handler from $1; export default observed(handler);',
        ),
  });

const liveLoader = (name: string): RegExp =>
  new RegExp(`^(export const ${name}) = (\\w+\\(\\{[^}]*\\}\\));$`, 'gm');

/** Has live content tag the pages that load it. */
export const liveContentTags = (logger: Logger): object =>
  patch('live-content', {
    module: /^\0astro:content$/,
    expects: [liveLoader('getLiveEntry'), liveLoader('getLiveCollection')],
    imports: ['passingHintsOn', './live-content.js'],
    edit: (code) => code.replace(liveLoader('getLive\\w+'), '$1 = /* @__PURE__ */ passingHintsOn($2);'),
    ifChanged: () => logger.warn(`${CHANGED} live collections, so their tags do not reach pages. ${UPDATE}`),
  });

/** Lets our routes and `invalidate()` have the site's provider, also before the first request has made it. */
export function oneProvider({ cdn, ...config }: { cdn?: CacheProviderConfig<object> }): object {
  // The provider of its `cdn` has to be in the bundle too.
  const entrypoint = String(cdn?.entrypoint);
  const file = entrypoint.startsWith('file:') ? pathOf(new URL(entrypoint)) : entrypoint;
  const source = `${cdn ? `import cdn from ${JSON.stringify(file)};` : ''}
let provider;
export const siteProvider = (config = ${JSON.stringify(config)}) =>
  (provider ??= _default(${cdn ? `{ ...config, cdn: cdn(${JSON.stringify(cdn.config)}) }` : 'config'}));
export default siteProvider;`;
  return patch('one-provider', {
    module: /^\0virtual:astro:cache-provider$/,
    expects: [],
    edit: (code) => code.replace('export default _default;', () => source),
  });
}

const PROVIDER_CALL = /\bcacheProvider\.onRequest\((?=\{\s*request: state\.request,)/;

/** Has Astro call `aroundCache`. If it cannot, a guard in src/before-cache would be skipped, so the build fails. */
export const aroundCache = (name: string, logger: Logger, hasBeforeCache: boolean): object =>
  patch('around-cache', {
    module: /\/astro\/dist\/core\/cache\/handler\.js(?:\?|$)/,
    isAlwaysThere: true,
    expects: [PROVIDER_CALL],
    imports: ['aroundCache', './around-cache.js'],
    edit: (code) => code.replace(PROVIDER_CALL, 'aroundCache(state, cacheProvider, '),
    ifChanged() {
      const problem = `${CHANGED} how it calls a cache provider`;
      if (hasBeforeCache) throw badOption(name, `${problem}, so src/before-cache would not run. ${UPDATE}`);
      logger.info(`${problem}, so members and server islands get fewer hits. ${UPDATE}`);
    },
  });

const honoWrapper = (name: string): RegExp =>
  new RegExp(`return (${name}\\(getFetchState\\(context\\), async \\(\\) => \\{[^}]*\\}\\));`, 'g');

const HONO_SEND = `
async function send(context, pending) {
  const response = await pending;
  if (!context.finalized || response === context.res) return response;
  // Otherwise Hono would put the old response's headers on the new one.
  context.res = undefined;
  context.res = response;
  return response;
}`;

/** Hono sends the route's own response, whatever Astro's `cache()` returns. The site's code may have replaced that. */
export const honoSendsOurs = (name: string): object =>
  patch('hono', {
    module: /\/astro\/dist\/core\/hono\/index\.js(?:\?|$)/,
    expects: [honoWrapper('fetchCache'), honoWrapper('fetchMiddleware')],
    edit: (code) =>
      code.replace(honoWrapper('fetch(?:Cache|Middleware)'), 'return send(context, $1);') + HONO_SEND,
    ifChanged() {
      throw badOption(
        name,
        `This version of astro/hono would drop what src/before-cache or the cache answers. ${UPDATE}`,
      );
    },
  });

const SESSION_IMPORT = /^import \{ AstroSession, PERSIST_SYMBOL \} from "\.\/runtime\.js";/m;
const SESSION_CALL = /new AstroSession\(\{/;

/** Has Astro use our session. `former` is the driver whose sessions are to be moved. */
export const ourSession = (logger: Logger, former: SessionDriverConfig<object> | undefined): object =>
  patch('session', {
    module: /\/astro\/dist\/core\/session\/handler\.js(?:\?|$)/,
    expects: [SESSION_IMPORT, SESSION_CALL],
    imports: ['AstroSession, PERSIST_SYMBOL', './session.js'],
    async edit(code, build, id) {
      const file = former && (await build.resolve(String(former.entrypoint), id))?.id;
      const head = file
        ? `import factory from ${JSON.stringify(file)}; const former = { factory, options: ${JSON.stringify(former.config)} };`
        : 'const former = undefined;';
      return head + code.replace(SESSION_IMPORT, '').replace(SESSION_CALL, '$& state, former,');
    },
    ifChanged: () =>
      logger.warn(`${CHANGED} its sessions, so requests that overlap may lose changes. ${UPDATE}`),
  });

const NODE_HANDLER = /(?<== createServer\()handler(?=,)/;

/** Puts the Node front before the server that `@astrojs/node` starts, and nowhere else. */
export const nodeFront = ({ config, logger }: SetupHook): object =>
  patch('node-front', {
    module: /\/@astrojs\/node\/dist\/standalone\.js$/,
    isAlwaysThere: true,
    expects: [NODE_HANDLER],
    imports: ['withCacheFront', '../node/front.js'],
    async edit(code, build) {
      if (await hasFetchHandler(build, config)) {
        logger.info(
          "Hits go through the site's own fetch handler, which may guard pages. The Node front is off.",
        );
        return code;
      }
      if (await hasOwnServer(build, config)) logger.info(ADD_THE_FRONT);
      return code.replace(NODE_HANDLER, 'withCacheFront(handler)');
    },
    ifChanged: () =>
      logger.warn(
        'The Node front could not attach to this version of @astrojs/node. The site works, and hits are slower.',
      ),
  });
