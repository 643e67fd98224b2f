// A URL has a page for each value of the inputs in its `vary`. This finds those values in a request.

import { cookiesMatching } from '../http/cookies.ts';
import type { RequestHeaders, RequestLike } from '../http/headers.ts';
import { type LocaleInput, localeAnswer } from '../http/locales.ts';
import {
  ALL_COOKIES,
  ALL_SEGMENTS,
  DEVICE,
  LOCALE,
  ONE_COOKIE,
  ONE_SEGMENT,
  OTHER_HEADERS,
  partsOf,
} from './inputs.ts';
import {
  isAboutOneRequest,
  isAddressHeader,
  isCredentialHeader,
  isPhone,
  isSentForEveryone,
  isSetting,
} from './known-inputs.ts';
import type { Policy } from './policy.ts';

const KINDS_THAT_PICK_NOTHING = [isSentForEveryone, isAboutOneRequest, isAddressHeader, isCredentialHeader];
const LONGEST_SHOWN = 80;

function otherHeaders(policy: Policy, headers: RequestHeaders): string[] {
  const kinds = [...KINDS_THAT_PICK_NOTHING, policy.ignoresHeader];
  return [...headers.keys()].filter((name) => name[0] !== ':' && !kinds.some((is) => is(name))).sort();
}

/** What a request has for one of the inputs that pick a variant. */
export function variantValue(
  policy: Policy,
  input: string,
  { headers, segments = {} }: RequestLike,
): unknown {
  const [kind, name] = partsOf(input);
  switch (kind) {
    case ALL_SEGMENTS:
      return segments;
    case ONE_SEGMENT:
      return segments[name];
    case LOCALE:
      return localeAnswer(
        name as LocaleInput,
        headers.get('accept-language'),
        policy.options.integration?.locales,
      );
    case DEVICE:
      return isPhone(headers.get('user-agent')) ? 'phone' : 'other';
    case OTHER_HEADERS:
      return otherHeaders(policy, headers).map((each) => [each, headers.get(each)]);
    case ONE_COOKIE:
      return cookiesMatching(headers, (cookie) => cookie === name);
    default:
      return input === ALL_COOKIES ? cookiesMatching(headers, policy.variesByCookie) : headers.get(name);
  }
}

/** What one variant adds to its page's key. No URL holds a space, so the two together are no other page's key. */
export const variantOf = (policy: Policy, vary: string[], request: RequestLike): string =>
  vary.length === 0
    ? ''
    : ` ${JSON.stringify(vary.map((input) => [input, variantValue(policy, input, request)]))}`;

/** The request headers behind `vary`, as a `Vary` header can name them. */
export function headersAmong(policy: Policy, vary: string[], request: RequestLike): string[] {
  return vary.flatMap((input) => {
    if (input === OTHER_HEADERS) return otherHeaders(policy, request.headers);
    if (input === DEVICE) return 'user-agent';
    if (input.startsWith(LOCALE)) return 'accept-language';
    return input === ALL_COOKIES || input.includes(':') ? [] : input;
  });
}

function describeValue(input: string, value: unknown): string {
  if (value === null || String(value) === '') return 'none';
  if (input === ALL_SEGMENTS) return JSON.stringify(value);
  if (input === OTHER_HEADERS) return (value as string[][]).map((header) => header.join('=')).join(', ');
  if (input === ALL_COOKIES || input.startsWith(ONE_COOKIE)) {
    const pairs = (value as string[]).map((pair) => {
      const [cookie = ''] = pair.split('=', 1);
      const shown = isSetting(cookie) ? pair.slice(cookie.length + 1) : 'hidden';
      return input === ALL_COOKIES ? `${cookie}=${shown}` : shown;
    });
    return pairs.join(', ');
  }
  return isCredentialHeader(input) && !input.includes(':') ? 'hidden' : String(value);
}

/** What `variantOf` gives, for an owner to read. A value that may sign someone in stays out of it. */
export function describeVariant(variant: string): string {
  const inputs: [input: string, value: unknown][] = JSON.parse(variant);
  const labelOf = (input: string): string => input.replace(/^(?:locale|cookie):|:$/, '').replace(':', ' ');
  return inputs
    .map(([input, value]) => `${labelOf(input)}: ${describeValue(input, value).slice(0, LONGEST_SHOWN)}`)
    .join('; ');
}
