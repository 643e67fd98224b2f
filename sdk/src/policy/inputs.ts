// How the inputs of a request are spelt, in the record of a render's reads and in the list of those that pick a variant.
// A header goes by its lower-case name. Every other kind has a colon, which no header's name can have.
import { quoted } from '../util/log.ts';

export const ALL_COOKIES = 'cookie';

/** Each of these is followed by a name. */
export const HEADER = '';
export const ONE_COOKIE = 'cookie:';
export const ONE_SEGMENT = 'segment:';
export const LOCALE = 'locale:';
export const PARAMETER = 'parameter:';
/** These two are followed by how the render got at them, as in `address:clientAddress`. */
export const ADDRESS = 'address:';
export const LOCATION = 'location:';

export const ALL_SEGMENTS = 'segments:';
export const SESSION = 'session:';
/** All headers at once: by a loop, a copy or `clone()`. */
export const COPY = 'copy:';
/** Where a copy cannot be seen, getting hold of `request.headers` counts as one, unless a read by name follows. */
export const HEADERS_TAKEN = 'taken:';

// These two pick a variant after a copy.
/** Whether the `User-Agent` is a phone's. */
export const DEVICE = 'device:';
/** The headers that are not known to be sent for everyone, such as a country. */
export const OTHER_HEADERS = 'headers:';

/** An input's kind, which is empty for a header, and its name. */
export function partsOf(input: string): [kind: string, name: string] {
  const nameAt = input.indexOf(':') + 1;
  return [input.slice(0, nameAt), input.slice(nameAt)];
}

/** The names of those inputs that are of one kind. */
export const namesOf = (kind: string, inputs: string[]): string[] =>
  inputs.map(partsOf).flatMap(([each, name]) => (each === kind ? name : []));

/** Completes "it depends on …". */
export function describeInput(input: string): string {
  const [kind, name] = partsOf(input);
  const phrases: Record<string, string> = {
    [HEADER]: name === ALL_COOKIES ? 'all cookies' : `the header ${quoted(name)}`,
    [ONE_COOKIE]: `the cookie ${quoted(name)}`,
    [ONE_SEGMENT]: `the segment ${quoted(name)}`,
    [LOCALE]: `Astro.${name}`,
    [PARAMETER]: `the parameter ${quoted(name)}`,
    [ADDRESS]: "the client's address",
    [LOCATION]: "the client's location",
    [ALL_SEGMENTS]: 'all segments',
    [SESSION]: 'the session',
    [DEVICE]: 'whether the device is a phone',
    [OTHER_HEADERS]: 'the headers that not everyone sends',
  };
  return phrases[kind] ?? 'all headers';
}

/** Whether some of these inputs are ones that a `Vary` header cannot keep apart. */
export const variesByCookieOrSegment = (vary: string[]): boolean =>
  vary.some((name) => /^(?:cookie|segments?)(?::|$)/.test(name));
