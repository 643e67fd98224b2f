import { badOption } from '../contract/options.ts';
import type { HeaderReader, RequestLike } from '../http/headers.ts';
import { globMatcher, isValidGlob, type Matcher } from '../util/globs.ts';
import { canonicalPath } from './purge.ts';

/** Which query parameters tell pages apart. The same as Astro's `query` option. */
export interface QueryOptions {
  /** Whether the order of parameters is ignored. Default: true. */
  sort?: boolean;
  /** The only parameters that count. */
  include?: string[];
  /** Globs for parameters that do not count. Default: common tracking parameters. */
  exclude?: string[];
}

export interface KeyOptions {
  query?: QueryOptions;
  ignore?: { query?: string[] };
  wholeQueryPaths?: string[];
}

// Astro's list and newer ones of the kind. `ref` is not here, since a CMS uses it to name a draft.
const TRACKING_PARAMETERS =
  'utm_* fbclid gclid gbraid wbraid dclid msclkid twclid li_fat_id mc_cid mc_eid _ga _gl _hsenc _hsmi _ke ' +
  'oly_anon_id oly_enc_id rb_clickid s_cid vero_id wickedid yclid __s ' +
  'srsltid gad_source gad_campaignid gclsrc ttclid igshid igsh';

const LOOPBACK_HOSTS = new Set(['localhost', '127.0.0.1', '[::1]']);

function parameterFilter(provider: string, { query = {}, ignore }: KeyOptions): Matcher {
  const { include, exclude = TRACKING_PARAMETERS.split(' ') } = query;
  if (include && query.exclude) {
    throw badOption(
      provider,
      'The options `query.include` and `query.exclude` contradict each other. Keep one.',
    );
  }
  if (!exclude.every(isValidGlob)) {
    throw badOption(
      provider,
      'The option `query.exclude` has a range that runs backwards. Write it as [a-z].',
    );
  }
  const isLeftOut = globMatcher([...(include ? [] : exclude), ...(ignore?.query ?? [])], {
    ignoreCase: true,
  });
  return (name) => (include?.includes(name) ?? true) && !isLeftOut(name);
}

/** Astro's own routes carry an island's props and an image's source in the query, so no option may filter it. */
export function needsWholeQuery(pathname: string, ownPaths: string[] = []): boolean {
  if (/\/_(?:server-islands\/|image\/?$)/.test(pathname)) return true;
  return ownPaths.some((path) =>
    `${canonicalPath(pathname)}/`.startsWith(canonicalPath(path).replace(/\/?$/, '/')),
  );
}

/** The name in a `Host` header. An address or a port tells instances apart, not sites. */
function siteName(host: string | null): string {
  if (host === null || /^(?:localhost|[\d.]+|\[.*\])(?::\d*)?$/i.test(host)) return '';
  return encodeURIComponent(host.toLowerCase().replace(/:\d*$/, ''));
}

/** Unless a domain is allowed, Astro's Node adapter reports `localhost:<port>`, and still routes by these headers. */
function hostOf(url: URL, headers: HeaderReader): string {
  if (!LOOPBACK_HOSTS.has(url.hostname)) return url.host;
  return `${siteName(headers.get('x-forwarded-host'))}@${siteName(headers.get('host'))}`;
}

type Parameters = readonly [name: string, value: string][];

/** Each step of a request asks for the same URL's. */
let lastParsed: { url: string; parameters: Parameters } = { url: '', parameters: [] };

/** Of a whole URL, or of a path with its query. */
export function parametersOf(url: string): Parameters {
  if (!url.includes('?')) return [];
  if (url !== lastParsed.url)
    lastParsed = { url, parameters: [...new URLSearchParams(/^[^?#]*(\?[^#]*)/.exec(url)?.[1])] };
  return lastParsed.parameters;
}

export const parameterNamesOf = (url: string): string[] => parametersOf(url).map(([name]) => name);

/** Names a request's page by its origin, its path and the query that counts. */
export class PageKeys {
  readonly #options: KeyOptions;
  readonly #counts: Matcher;

  constructor(provider: string, options: KeyOptions) {
    this.#options = options;
    this.#counts = parameterFilter(provider, options);
  }

  /** `locals` are part of the key, so that a page which was rendered with none never suits a request that has some. */
  keyOf(url: URL, { headers, locals }: Pick<RequestLike, 'headers' | 'locals'>): string {
    const page = `${url.protocol}//${hostOf(url, headers)}${this.#pathAndQuery(url)}`;
    return locals ? `${page}#${encodeURIComponent(locals)}` : page;
  }

  /** The names of the query's parameters that are no part of the key. */
  leftOutOf(url: string): string[] {
    return parameterNamesOf(url).filter((name) => this.leavesOut(name, url));
  }

  withoutLeftOut(url: string): string {
    const plain = new URL(url);
    for (const name of this.leftOutOf(url)) plain.searchParams.delete(name);
    return plain.href;
  }

  /** Whether this parameter would be no part of this URL's key. */
  leavesOut(name: string, url: string): boolean {
    return !this.#counts(name) && !needsWholeQuery(new URL(url).pathname, this.#options.wholeQueryPaths);
  }

  /**
   * Whether a visitor who follows a redirect from `url` would be served that redirect again. Scheme and port are not
   * compared, since behind a proxy the site sees the same ones whichever the visitor used.
   */
  leadsBack(location: string, url: URL, headers: HeaderReader): boolean {
    const target = URL.parse(location, url);
    if (!target || this.#pathAndQuery(target) !== this.#pathAndQuery(url)) return false;
    const named = headers.get('x-forwarded-host')?.split(',')[0] ?? headers.get('host');
    return [url.host, named].some(
      (host) => host?.trim().toLowerCase().replace(/:\d*$/, '') === target.hostname,
    );
  }

  #pathAndQuery(url: URL): string {
    if (url.search === '' || needsWholeQuery(url.pathname, this.#options.wholeQueryPaths))
      return url.pathname + url.search;
    const parameters = new URLSearchParams(parametersOf(url.href).filter(([name]) => this.#counts(name)));
    if (this.#options.query?.sort !== false) parameters.sort();
    return parameters.size === 0 ? url.pathname : `${url.pathname}?${parameters}`;
  }
}

/**
 * The key of a value that `cached()` keeps starts so, and no page's does. The number is its format. A hash of the
 * visitor's inputs follows, if any count, and then a space.
 */
export const VALUE_KEY = 'value2:';

export const isValueKey = (key: string): boolean => key.startsWith(VALUE_KEY);

/** A client can make up any number of these, and ask for each twice. So no store protects one from eviction. */
export const isVisitorsValueKey = (key: string): boolean => isValueKey(key) && key[VALUE_KEY.length] !== ' ';
