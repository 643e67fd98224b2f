// What the log says about a page that is not cached.
import { createReporter, type Logger } from '../util/log.ts';
import { quoted } from './cache-status.ts';
import type { Refusal } from './refusal.ts';

const HOUR_MS = 60 * 60 * 1000;

/** The refusals that a site's owner would not expect, and can mend. */
const FAULTS: Record<string, string> = {
  'bad-header': 'one of its headers holds a control character',
  'bad-lifetime': '`maxAge` and `swr` must be finite numbers of seconds, 0 or more',
  'too-large': 'its body is larger than the cache takes',
  'too-many-tags': 'it has more tags than the cache can purge it by',
  'variant-too-long': 'a header or cookie that picks its variant is over 1 KB',
  unseen:
    "the integration's middleware did not run. In a fetch handler of your own, call Astro's middleware()",
};

const REMEDIES: Record<string, string> = {
  publicRoutes: "To serve the guests' page to everyone, list the route in `publicRoutes`.",
  'vary.cookies':
    'That is right for a sign-in cookie. Put a setting, such as a theme, in `vary.cookies`, and a cookie that never changes the page in `ignore.cookies`.',
  'ignore.cookies':
    'That is right for a sign-in cookie. Put a cookie that never changes the page in `ignore.cookies`, and a setting, such as a theme, in `vary.cookies`.',
  query: 'If the page is meant to depend on it, make it count with the option `query`.',
  'ignore.headers': 'If that header never changes the page, put it in `ignore.headers`.',
};

function aboutInput({ refused, input = '', option = '' }: Refusal): string {
  if (refused === 'repeats-query') {
    return `is not stored for a visit with the parameter ${quoted(input)}, which its key leaves out and the page repeats. ${REMEDIES[option]}`;
  }
  const kind = refused === 'session' || refused === 'cookie' ? 'cookie' : 'header';
  const cause =
    refused === 'address'
      ? `it reads the client's address, through ${quoted(input)}`
      : `it may depend on the ${kind} ${quoted(input)}`;
  return `is not shared: ${cause}. ${REMEDIES[option] ?? 'Read that in a server island instead.'}`;
}

/** Logs about one page. The query stays out of the log, as it may hold a token. */
export class PageLog {
  readonly #often: ReturnType<typeof createReporter>;
  /** Private pages are normal, so each cause is worth a line and not a stream of them. */
  readonly #rarely: ReturnType<typeof createReporter>;

  constructor(provider: string) {
    this.#often = createReporter(provider);
    this.#rarely = createReporter(provider, HOUR_MS);
  }

  warn({ logger, url }: Page, topic: string, message: string): void {
    this.#often(logger, topic, `${pathOf(url)} ${message}`);
  }

  refused(page: Page, refusal: Refusal): void {
    const { refused, input } = refusal;
    if (FAULTS[refused]) this.warn(page, refused, `is not cached: ${FAULTS[refused]}.`);
    if (input === undefined || refused === 'bypass') return;
    this.#rarely(page.logger, `${refused} ${quoted(input)}`, `${pathOf(page.url)} ${aboutInput(refusal)}`);
  }

  /** `why` is the reason that the render's reads are unknown, if they are. */
  cannotTell({ logger, url }: Page, why: string | undefined): void {
    if (why === undefined) return;
    const message = `is shared only among visitors without cookies, as the cache cannot tell what it read: ${why}.`;
    this.#rarely(logger, why, `${pathOf(url)} ${message}`);
  }
}

interface Page {
  url: URL;
  logger?: Logger | undefined;
}

const pathOf = ({ pathname }: URL): string => pathname.slice(0, 200);
