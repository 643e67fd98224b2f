// Made-up inputs, for the cases that try many. `t.sample()` draws from them with the run's seed.
import * as fc from 'fast-check';

export const word: fc.Arbitrary<string> = fc.stringMatching(/^[a-z]{3,8}$/);

export const threeWords: fc.Arbitrary<string[]> = fc.uniqueArray(word, { minLength: 3, maxLength: 3 });

/** `text` with any of its letters in upper case. */
export function inAnyCase(text: string): fc.Arbitrary<string> {
  const flips = fc.array(fc.boolean(), { minLength: text.length, maxLength: text.length });
  return flips.map((upper) =>
    [...text].map((letter, index) => (upper[index] ? letter.toUpperCase() : letter)).join(''),
  );
}

/** A list that has `item` at any place among up to `most` of `others`. */
export function among(
  item: fc.Arbitrary<string>,
  others: fc.Arbitrary<string>,
  most = 3,
): fc.Arbitrary<string[]> {
  return fc
    .tuple(item, fc.uniqueArray(others, { maxLength: most }), fc.nat())
    .map(([one, rest, place]) => rest.toSpliced(place % (rest.length + 1), 0, one));
}

/** A Cookie header that has the cookie `name`. */
export function cookieHeaderWith(name: string): fc.Arbitrary<string> {
  const cookie = (each: string): string => `${each}=1`;
  return among(
    fc.constant(name),
    word.map((other) => `other-${other}`),
  ).map((names) => names.map(cookie).join('; '));
}

/** A cache-control header that has `directive` beside a lifetime. */
export function controlWith(directive: string): fc.Arbitrary<string> {
  const others = fc.constantFrom('no-transform', 'stale-while-revalidate=60', 'stale-if-error=60');
  return among(inAnyCase(directive), others).map((directives) => [...directives, 'max-age=300'].join(', '));
}
