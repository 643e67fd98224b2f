// Every reason why a page is not stored, or a stored one is not served. Headers, the log and the counts all read this.
import { quoted } from '../util/log.ts';

/** What a refusal tells about. It decides what becomes of the page that is stored already. */
export type Subject =
  /** The page is not to be cached for anyone, so the stored one is dropped. */
  | 'page'
  /** The render was one visitor's own. */
  | 'visitor'
  /** The render suits one spelling of the URL, and not the others that have its key. */
  | 'url'
  /** This one attempt went wrong, or was not for the whole page. */
  | 'attempt'
  /** The cache is not at work. */
  | 'cache';

interface Explanation {
  about: Subject;
  /** Completes "The page is not cached: …". `%s` stands for the input. */
  why: string;
  remedy?: string;
  /** A site's owner would not expect it, so the log reports it. */
  isFault?: true;
}

export const REASONS = {
  'no-lifetime': {
    about: 'page',
    why: 'it has no `maxAge` or `swr`, or has opted out',
    remedy: 'To cache it, call cache.set({ maxAge: 60 }), or give it a route rule.',
  },
  'bad-lifetime': {
    about: 'page',
    why: '`maxAge` and `swr` must be finite numbers of seconds, 0 or more',
    isFault: true,
  },
  'unknown-field': {
    about: 'page',
    why: 'it gave cache.set() the field %s',
    remedy: 'The fields are `maxAge`, `swr`, `tags`, `etag` and `lastModified`.',
    isFault: true,
  },
  'set-cookie': {
    about: 'page',
    why: 'it sets a cookie',
    remedy: 'Set the cookie in src/before-cache.ts, from an endpoint, or in the browser.',
  },
  private: {
    about: 'page',
    why: 'its `Cache-Control` says `private` or `no-store`',
    remedy: 'If the page is the same for everyone, find what sets that header.',
  },
  nonce: {
    about: 'page',
    why: 'its Content-Security-Policy has a nonce, which no two visitors may share',
    remedy: "Use hashes on cached pages, as Astro's own CSP does.",
  },
  vary: {
    about: 'page',
    why: 'it has `Vary: *` or `Vary: Cookie`, or varies by a header that its CDN ignores',
    remedy: 'For `Vary: Cookie`, name the cookies that pick a variant in `vary.cookies`.',
  },
  address: {
    about: 'page',
    why: "it reads the client's address, through %s",
    remedy:
      "Move a log or a rate limit to src/before-cache.ts, and hand the page a country as a segment. A CDN's hits skip that file, so there leave both to the platform.",
  },
  denied: { about: 'page', why: 'it denies access' },
  status: { about: 'page', why: 'its status may be about one request' },
  gone: { about: 'page', why: 'it is a 404 without a body' },
  stream: { about: 'page', why: 'it is an event stream' },
  'bad-header': { about: 'page', why: 'one of its headers holds a control character', isFault: true },
  brotli: { about: 'page', why: 'a Worker cannot tell whether a Brotli body is compressed yet' },
  'too-large': { about: 'page', why: 'its body is larger than the cache takes', isFault: true },
  'too-many-tags': { about: 'page', why: 'it has more tags than the cache can purge it by', isFault: true },

  session: { about: 'visitor', why: 'it may depend on the cookie %s' },
  cookie: {
    about: 'visitor',
    why: 'it may depend on the cookie %s',
    remedy:
      'It may sign someone in. To share pages among members, look the member up in src/before-cache.ts, and hand the page a segment.',
  },
  credential: {
    about: 'visitor',
    why: 'it may depend on the header %s',
    remedy:
      'To share pages among members, look the member up in src/before-cache.ts, and hand the page a segment.',
  },
  authorization: {
    about: 'visitor',
    why: 'it may depend on the header %s',
    remedy:
      'That is right wherever it tells visitors apart. See "Private pages" in the manual for a staging site with one password.',
  },
  bypass: { about: 'visitor', why: 'the option `bypass` names %s' },
  'secret-parameter': {
    about: 'visitor',
    why: 'its parameter %s is named like a credential or a preview',
    remedy: 'If it is neither, list it in `query.include`, with the other parameters that count.',
  },
  locals: {
    about: 'visitor',
    why: 'its `locals` were filled before Astro ran, with what the cache cannot keep apart',
    remedy: 'Fill them in middleware, or with plain data. A CDN cannot keep even those apart.',
    isFault: true,
  },
  unclean: {
    about: 'visitor',
    why: "it was rendered with a visitor's cookies or headers, and could not be rendered without them",
    remedy:
      "Look for the cause in the site's log. The cache's own requests have Routecache in their User-Agent.",
    isFault: true,
  },
  'variant-too-long': {
    about: 'visitor',
    why: 'the headers, cookies, segments and `locals` that pick its variant are over 1 KB',
    isFault: true,
  },

  query: {
    about: 'url',
    why: 'it asks for the parameter %s, which its key leaves out',
    remedy: 'If the page is meant to depend on it, make it count with the option `query`.',
  },
  'redirect-loop': { about: 'url', why: 'it redirects to a URL with the same key' },
  'url-too-long': { about: 'url', why: 'its URL is over 8 KB' },

  error: {
    about: 'attempt',
    why: 'its render failed',
    remedy:
      "If it threw, look for the error in the site's log. If not, find what answers with a 5xx, 408 or 429.",
  },
  partial: { about: 'attempt', why: "it answers one request's `Range` or `If-…` header" },
  broken: { about: 'attempt', why: 'its body broke off' },
  'purged-value': { about: 'attempt', why: 'a value that it got from cached() was purged while it rendered' },
  overtaken: {
    about: 'attempt',
    why: 'it was purged while it rendered, or it took longer than `repeatAfter`, so that a purge could miss it',
  },
  'too-busy': {
    about: 'attempt',
    why: 'it is over 1 MB, and four other such pages were being stored at that moment',
  },
  guard: { about: 'attempt', why: "the site's middleware no longer leads to the stored page" },
  method: { about: 'attempt', why: 'the request is neither a GET nor a HEAD' },
  head: { about: 'attempt', why: 'a HEAD never fills the cache' },

  dev: {
    about: 'cache',
    why: '`astro dev` never caches',
    remedy: 'Its terminal and its toolbar say what a build would do.',
  },
  unseen: {
    about: 'cache',
    why: "the integration's middleware did not run",
    remedy: "In a fetch handler of your own, call Astro's middleware().",
    isFault: true,
  },
  'store-unavailable': { about: 'cache', why: 'the store failed', remedy: "The site's log has the cause." },
} as const;

export type Reason = keyof typeof REASONS;

export interface Refusal {
  /** The `detail` of `Cache-Status`. */
  refused: Reason;
  /** The name of the cookie, header or parameter that is the cause. Never its value. */
  input?: string;
  /** The option that would let the page in. */
  option?: string;
}

/** Where a refusal names one of these options, this is its remedy. */
const REMEDY_BY_OPTION: Record<string, string> = {
  'vary.cookies': 'To store the page once for each value of that cookie, put it in `vary.cookies`.',
  'ignore.cookies': 'If only scripts in the browser use that cookie, put it in `ignore.cookies`.',
  publicRoutes:
    'Do nothing, if the page is personal or for members only. If members are to see just what guests see, list the route in `publicRoutes`.',
};

/** In words, for a site's owner. `why` completes "The page is not cached: …". */
export function explain({ refused, input = '', option = '' }: Refusal): { why: string; remedy?: string } {
  const { why, remedy }: Explanation = REASONS[refused];
  return { why: why.replace('%s', () => quoted(input)), remedy: REMEDY_BY_OPTION[option] ?? remedy };
}

/** The same, for a page that is stored, and gets few hits because `input` gives it too many variants. */
export function explainSplit(input: string): { why: string; remedy: string } {
  const remedy = input.startsWith('segment')
    ? 'Give the segment fewer values.'
    : 'In src/before-cache.ts, turn it into a segment with a few values, and have the page read that.';
  return { why: `it has so many variants by ${quoted(input)}`, remedy };
}

export const isRefusal = (verdict: object): verdict is Refusal => 'refused' in verdict;

export const isFault = ({ refused }: Refusal): boolean => 'isFault' in REASONS[refused];

export const subjectOf = ({ refused }: Refusal): Subject => REASONS[refused].about;

/** The render was not the page that other visitors get. */
export const isPersonal = (refusal: Refusal): boolean => ['visitor', 'url'].includes(subjectOf(refusal));
