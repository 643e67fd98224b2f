import type { AstroCookies } from 'astro';
import type { Exchange } from '../../../exchange/exchange.ts';
import { ALL_COOKIES, COPY, HEADERS_TAKEN, partsOf, SESSION } from '../../../policy/inputs.ts';
import { quoted } from '../../../util/log.ts';

/** The site's own file and line that led to the running code, if the stack shows one. */
function siteFrame(root: string): string | undefined {
  const { stackTraceLimit } = Error;
  Error.stackTraceLimit = 60;
  const { stack = '' } = new Error();
  Error.stackTraceLimit = stackTraceLimit;
  const places = stack
    .replaceAll('\\', '/')
    .split('\n')
    .map((frame) => frame.replace(/%[\da-f]{2}(?:%[\da-f]{2})*/gi, decodeURIComponent));
  const place = places.find((frame) => frame.includes(root) && !frame.includes('/node_modules/'));
  return (
    place &&
    /^(.*?)(?:\?[^:]*)?(:\d+):\d+\)?$/
      .exec(place.slice(place.indexOf(root) + root.length))
      ?.slice(1)
      .join('')
  );
}

/** For a read of every header, or of the whole `Cookie` header. */
export const ALL_INPUTS = '*';

/** Notes where a render first read each input, by the input's name. That takes a stack trace each time, so only `astro dev` does it. */
export function traceSources(exchange: Exchange, root: string, sessionCookie: string): Map<string, string> {
  const sources = new Map<string, string>();
  exchange.onRead = (input) => {
    const takesAll = input === COPY || input === HEADERS_TAKEN || input === ALL_COOKIES;
    const name = takesAll ? ALL_INPUTS : input === SESSION ? sessionCookie : partsOf(input)[1] || input;
    const source = sources.get(name) ?? siteFrame(root);
    if (source) sources.set(name, source);
  };
  return sources;
}

/** Among the sources, the first cookie that the render set. No input has a space in its name. */
export const COOKIE_SET = 'cookie set';

export function traceCookiesSet(cookies: AstroCookies, root: string, sources: Map<string, string>): void {
  const set = cookies.set.bind(cookies);
  cookies.set = (name, ...rest) => {
    const place = siteFrame(root);
    if (!sources.has(COOKIE_SET)) sources.set(COOKIE_SET, quoted(name) + (place ? `, at ${place}` : ''));
    set(name, ...rest);
  };
}
