import { type OptionRule, type OptionRules, option } from '../contract/options.ts';
import { isValidGlob } from '../util/globs.ts';

/** The options that runtime and CDN providers have in common. Lists of cookies, headers and parameters take globs. */
export interface PolicyOptions {
  /** Requests with any of these cookies or headers skip the cache both ways. */
  bypass?: { cookies?: string[]; headers?: string[] };
  /** Inputs that never change a page, even if its render reads them. */
  ignore?: { cookies?: string[]; headers?: string[]; query?: string[] };
  /** Cookies, such as a theme, whose value picks a variant of the pages that read them. */
  vary?: { cookies?: string[] };
  /** Route patterns, such as `/blog/[...slug]`, on which signed-in visitors get the guests' page. */
  publicRoutes?: string[];
  /** The session cookie's name. The integration sets it from Astro's config. Default: `astro-session`. */
  sessionCookie?: string;
  /** At and under these paths, `query` leaves nothing out. The integration adds Astro's islands and images. */
  wholeQueryPaths?: string[];
  /** Set by the integration, which so tells the provider that its middleware is there. */
  integration?: { base?: string };
  /** Set under `astro dev`, where nothing is cached. */
  dev?: boolean;
}

const globs = (expected: string, shape: RegExp): OptionRule => ({
  expected,
  accepts: (value) =>
    option.texts.accepts(value) && (value as string[]).every((glob) => shape.test(glob) && isValidGlob(glob)),
});

const names = globs('a list of names or globs, without spaces or separators', /^[^\s;=]+$/);
const headerNames = globs(names.expected, /^(?:[\w!#$%&'*+.^`|~?[\]-]|\{[\w,*-]+\})+$/);

export const policyRules: OptionRules<PolicyOptions> = {
  bypass: option.object({ cookies: names, headers: headerNames }),
  ignore: option.object({
    cookies: names,
    headers: headerNames,
    query: globs('a list of names or globs', /./),
  }),
  vary: option.object({ cookies: names }),
  publicRoutes: {
    expected: 'a list of route patterns such as /blog/[...slug]',
    accepts: (value) =>
      option.texts.accepts(value) &&
      (value as string[]).every((route) => /^\/(?:[^[\]]|\[(?:\.\.\.)?[\w$]+\])*$/.test(route)),
  },
  sessionCookie: option.token,
  wholeQueryPaths: option.texts,
  integration: option.object({ base: option.text }),
  dev: option.boolean,
};
