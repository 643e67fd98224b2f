// A `load` may have captured anything that its request had read. So a value of `cached()` is shared only among requests
// that agree in all of that. Unlike a page, it cannot be made again for nobody.

import { cookieNames, cookiesHaving } from '../http/cookies.ts';
import type { RequestLike } from '../http/headers.ts';
import { digest } from '../util/bytes.ts';
import { ADDRESS, ALL_COOKIES, COPY, LOCATION, ONE_COOKIE, PARAMETER, partsOf, SESSION } from './inputs.ts';
import { parametersOf } from './keys.ts';
import { isAnalyticsCookie, isSentForEveryone, looksLikeSignIn } from './known-inputs.ts';
import type { Policy } from './policy.ts';
import { variantValue } from './variants.ts';

/** Of the headers that everyone sends, these stay the same from one of a visitor's requests to the next. */
const STEADY_HEADERS = ['accept-language', 'user-agent'];

/** What one request has for each input. */
export class VisitorInputs {
  readonly #request: RequestLike;
  readonly #policy: Policy;
  readonly #address: (() => string | undefined) | undefined;

  constructor(request: RequestLike, policy: Policy, address: (() => string | undefined) | undefined) {
    this.#request = request;
    this.#policy = policy;
    this.#address = address;
  }

  /** Those of `inputs` that can tell visitors apart. A parameter in the page's key is the value's key's to name. */
  counted(inputs: string[]): string[] {
    return inputs.filter((input) => this.#policy.roleOf(input, this.#request.url) !== 'harmless');
  }

  /** Whether the host can say what this request has for each of them. */
  areKnown(inputs: string[]): boolean {
    const needsAddress = inputs.some((input) => input.startsWith(ADDRESS) || input.startsWith(LOCATION));
    return !needsAddress || Boolean(this.#address?.());
  }

  present(inputs: string[]): string[] {
    return inputs.filter((input) => this.#textOf(input) !== undefined);
  }

  /** A hash of what the request has for these inputs, and of its `locals`. It is empty if it has none, as a guest may. */
  fingerprint(inputs: string[]): string {
    const texts = [...new Set(inputs)].sort().flatMap((input) => {
      const text = this.#textOf(input);
      return text === undefined ? [] : JSON.stringify(input) + text;
    });
    if (this.#request.locals) texts.push(this.#request.locals);
    return texts.length === 0 ? '' : digest(texts.join('\n'));
  }

  #textOf(input: string): string | undefined {
    const text = JSON.stringify(this.#valueOf(input));
    return ['null', '[]', '{}'].includes(text) ? undefined : text;
  }

  #valueOf(input: string): unknown {
    const [kind, name] = partsOf(input);
    if (kind === ONE_COOKIE || kind === SESSION) return this.#cookie(name || this.#policy.sessionCookie);
    if (kind === PARAMETER) return parametersOf(this.#request.url).filter(([each]) => each === name);
    if (kind === ADDRESS || kind === LOCATION) return this.#address?.() ?? 'unknown';
    if (kind === COPY) return [...this.#allHeaders(), ...this.#allCookies()];
    return input === ALL_COOKIES ? this.#allCookies() : variantValue(this.#policy, input, this.#request);
  }

  /** With each pair behind whose comma a parser could find that cookie. */
  #cookie(name: string): string[] {
    return cookiesHaving(this.#request.headers, (each) => each === name);
  }

  /** A member is told from everyone else by their cookie, so what changes with each of their requests need not count. */
  get #isMember(): boolean {
    return cookieNames(this.#request.headers).some(
      (name) => name === this.#policy.sessionCookie || (looksLikeSignIn(name) && !isAnalyticsCookie(name)),
    );
  }

  #allCookies(): string[] {
    const isMember = this.#isMember;
    const isLeftOut = (name: string): boolean =>
      this.#policy.ignoresCookie(name) || (isMember && isAnalyticsCookie(name));
    return cookiesHaving(this.#request.headers, (name) => !isLeftOut(name));
  }

  #allHeaders(): string[][] {
    const { headers } = this.#request;
    const isMember = this.#isMember;
    const names = this.counted([...headers.keys()]).filter(
      (name) => name !== 'cookie' && (!isMember || !isSentForEveryone(name) || STEADY_HEADERS.includes(name)),
    );
    return names.sort().map((name) => [name, headers.get(name) ?? '']);
  }
}
