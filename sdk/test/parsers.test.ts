// Seeded properties of the parsers that we wrote ourselves.
import { parseCookie } from 'cookie-2';
import * as fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { cookieMatcher, cookieNames } from '../src/http/cookies.ts';
import { parseCacheControl } from '../src/http/headers.ts';
import { parseRange } from '../src/http/range.ts';
import { frame, unframe } from '../src/stores/frame.ts';
import { globMatcher } from '../src/util/globs.ts';

const holds = (...property) => fc.assert(fc.property(...property), { seed: 1, numRuns: 1000 });
const madeOf = (characters, limits) => fc.string({ unit: fc.constantFrom(...characters), ...limits });
const name = madeOf('abX_-1', { minLength: 1 });

describe('cookies', () => {
  const namesIn = (header) => cookieNames({ get: () => header });

  test("every cookie that Astro's parser finds, we find", () => {
    return holds(madeOf('ab=;, \t"%', { maxLength: 30, size: 'max' }), (header) => {
      expect(namesIn(header)).toEqual(expect.arrayContaining(Object.keys(parseCookie(header))));
    });
  });

  test('so is each of several headers that a proxy joined, and no value is taken for a name', () => {
    return holds(
      fc.array(fc.tuple(name, madeOf('yz%/='))),
      fc.constantFrom('; ', ';', ', '),
      (pairs, separator) => {
        expect(namesIn(pairs.map((pair) => pair.join('=')).join(separator))).toEqual(
          pairs.map(([key]) => key),
        );
      },
    );
  });

  test('a name matches with a prefix and a chunk number, and nothing longer does', () => {
    return holds(
      name,
      fc.constantFrom('', '__Secure-', '__Host-'),
      fc.constantFrom('', '.0', '.12'),
      (own, prefix, chunk) => {
        const matches = cookieMatcher([own]);
        expect([prefix + own + chunk, `${prefix}${own}z${chunk}`, `z${prefix}${own}`].map(matches)).toEqual([
          true,
          false,
          false,
        ]);
      },
    );
  });
});

test('Cache-Control gives back its directives, whatever their case, spacing and quoted text', () => {
  const value = fc.oneof(
    fc.constant(undefined),
    madeOf('0123456789', { minLength: 1 }),
    madeOf('a, =no-store').map((text) => [text]),
  );
  const directives = fc.uniqueArray(fc.tuple(name, value), { selector: ([key]) => key.toLowerCase() });
  return holds(directives, fc.constantFrom(',', ', ', ' ,, '), (list, separator) => {
    const spelt = list.map(([key, each]) =>
      each === undefined ? key : `${key}=${Array.isArray(each) ? `"${each}"` : each}`,
    );
    expect([...parseCacheControl(spelt.join(separator))]).toEqual(
      list.map(([key, each = '']) => [key.toLowerCase(), String(each)]),
    );
  });
});

describe('Range', () => {
  const position = fc.option(fc.nat(12), { nil: '' });

  test('picks the bytes that RFC 9110 says', () => {
    return holds(position, position, fc.integer({ min: 1, max: 10 }), (from, to, size) => {
      const isMalformed = (from === '' && to === '') || (from !== '' && to !== '' && to < from);
      const isAsked = (at) => (from === '' ? at >= size - to : at >= from && (to === '' || at <= to));
      const picked = [...Array(size).keys()].filter(isAsked);
      const part = picked.length > 0 ? { start: picked[0], end: picked.at(-1) } : 'unsatisfiable';
      expect(parseRange(`bytes=${from}-${to}`, size)).toEqual(isMalformed ? undefined : part);
    });
  });

  test('never reaches outside the body', () => {
    return holds(madeOf('09-, e.', { maxLength: 25 }), fc.nat(100), (text, size) => {
      const part = parseRange(`bytes=${text}`, size);
      expect(typeof part !== 'object' || (part.start >= 0 && part.start <= part.end && part.end < size)).toBe(
        true,
      );
    });
  });
});

test('a glob matches what a plain recursive matcher does, and nothing in it is taken for a regular expression', () => {
  function matches([token, ...rest], text) {
    if (token === undefined) return text === '';
    if (token === '*')
      return matches(rest, text) || (text !== '' && matches([token, ...rest], text.slice(1)));
    const choices = { '?': [text[0] ?? 'none'], '{a,b.}': ['a', 'b.'], '[a-b]': ['a', 'b', token] }[
      token
    ] ?? [token];
    return choices.some((choice) => text.startsWith(choice) && matches(rest, text.slice(choice.length)));
  }
  const tokens = fc.array(fc.constantFrom(...'ab.+(\\|$*?', '{a,b.}', '[a-b]'), { maxLength: 4 });
  return holds(tokens, madeOf('ab.+\n', { maxLength: 4 }), (glob, text) => {
    expect(globMatcher([glob.join('')])(text)).toBe(matches(glob, text));
  });
});

describe('a stored frame', () => {
  const framed = fc.tuple(
    fc.dictionary(name, fc.string({ unit: 'binary' }), { noNullPrototype: true }),
    fc.uint8Array(),
  );

  test('gives back its head and body', () => {
    return holds(framed, ([head, body]) => {
      expect(unframe('RCE5', frame('RCE5', head, body))).toEqual({ head, body });
    });
  });

  test('is refused when it is cut short, changed in any byte, or of another format', () => {
    return holds(framed, fc.nat(), fc.integer({ min: 1, max: 255 }), ([head, body], position, flipped) => {
      const bytes = frame('RCE5', head, body);
      const at = position % bytes.length;
      const damaged = [bytes.slice(0, at), bytes.with(at, bytes[at] ^ flipped), frame('RCK1', head, body)];
      expect(damaged.map((each) => unframe('RCE5', each))).toEqual([undefined, undefined, undefined]);
    });
  });
});
