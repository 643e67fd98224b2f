// A parameter that the key leaves out must not show in the page, or everyone would get the first visitor's.
import type { Bytes } from '../util/bytes.ts';
import type { Refusal } from './refusal.ts';
import type { ResponseHead } from './responses.ts';

/** A value this long that stands in the page is taken for the parameter's, even without its name. */
const TELLING_LENGTH = 3;

/** The longest run of letters and digits, which reads the same however a link or HTML has escaped the rest. */
const coreOf = (text: string): string =>
  (text.match(/[a-z\d]+/gi) ?? []).reduce(
    (longest, run) => (run.length > longest.length ? run : longest),
    '',
  );

function isRepeated([name, value]: [string, string], page: string): boolean {
  const core = coreOf(value);
  if (core.length >= TELLING_LENGTH && new RegExp(`(?<![a-z\\d])${core}(?![a-z\\d])`, 'i').test(page))
    return true;
  if (core === '' && value !== '' && page.includes(value)) return true;
  // A link spells the pair in one of a few ways, the last two inside another link's query.
  const start = new RegExp(`${coreOf(name)}[\\w-]*(?:=|%3D|%253D|&#61;|&#x3D;)[^\\s&<>]{0,200}?${core}`, 'i');
  return start.test(page);
}

/** Refuses a response that repeats one of `leftOut`. A wrong guess costs one miss: another visit stores the page. */
export function refusalOfRepeats(
  leftOut: [string, string][],
  { headers }: ResponseHead,
  body?: Bytes,
): Refusal | undefined {
  if (leftOut.length === 0) return undefined;
  const isUnreadable = body !== undefined && body.length > 0 && headers.has('content-encoding');
  const page = body ? new TextDecoder().decode(body) : [...headers.values()].join('\n');
  // Anyone can send many parameters, and each costs a search of the page.
  const found =
    isUnreadable || leftOut.length > 16
      ? leftOut[0]
      : leftOut.find((parameter) => isRepeated(parameter, page));
  return found && { refused: 'repeats-query', input: found[0], option: 'query' };
}
