import { RoutecacheError } from '../util/errors.ts';
import { createReporter } from '../util/log.ts';
import { didYouMean } from '../util/spelling.ts';

/** What one option may hold. */
export interface OptionRule<Value = unknown> {
  /** Completes the sentence "The option `x` must be …". */
  expected: string;
  accepts(value: unknown): boolean;
  /** For an object: the rules for its own fields. */
  fields?: Record<string, OptionRule>;
  required?: boolean;
  /** For a value that is allowed and can hardly be meant: what to write. It completes "The option `x` …". */
  warnIf?(value: never): string | false | undefined;
  /** A site never writes it, so no message offers it. */
  isInternal?: boolean;
  /** Never set. It only carries the option's type. */
  readonly type?: Value;
}

export type OptionRules<Options> = Record<keyof Options, OptionRule>;

export type Rules = Record<string, OptionRule>;

type RequiredIn<Given extends Rules> = {
  [Name in keyof Given]: Given[Name] extends { required: true } ? Name : never;
}[keyof Given];

type TypeOf<Rule> = Rule extends OptionRule<infer Value> ? Value : never;

/** The rules for the options that a provider adds to the `Common` ones. */
export type RulesBeyond<Options, Common> = OptionRules<Omit<Options, keyof Common>>;

/** The options that some rules allow. */
export type OptionsOf<Given extends Rules> = { [Name in RequiredIn<Given>]: TypeOf<Given[Name]> } & {
  [Name in Exclude<keyof Given, RequiredIn<Given>>]?: TypeOf<Given[Name]>;
};

export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

const isText = (value: unknown): value is string => typeof value === 'string' && value !== '';
const isHeaderToken = (value: unknown): boolean => isText(value) && /^[\w!#$%&'*+.^`|~-]+$/.test(value);
const isWholeFrom = (least: number) => (value: unknown) =>
  Number.isSafeInteger(value) && (value as number) >= least;

const rule = <Value>(expected: string, accepts: (value: unknown) => boolean): OptionRule<Value> => ({
  expected,
  accepts,
});

const object = <Fields extends Rules>(fields: Fields): OptionRule<OptionsOf<Fields>> => ({
  expected: 'an object',
  accepts: isRecord,
  fields,
});
const boolean = rule<boolean>('true or false', (value) => typeof value === 'boolean');
const texts = rule<string[]>('a list of strings', (value) => Array.isArray(value) && value.every(isText));

interface CommonRules {
  boolean: OptionRule<boolean>;
  count: OptionRule<number>;
  /** A size. It warns of one that looks like megabytes. */
  bytes: OptionRule<number>;
  seconds: OptionRule<number>;
  milliseconds: OptionRule<number>;
  text: OptionRule<string>;
  texts: OptionRule<string[]>;
  /** The name of a header or a cookie. */
  token: OptionRule<string>;
  tokens: OptionRule<string[]>;
  /** The start of a backend's keys. */
  prefix: OptionRule<string>;
  /** The name of an environment variable. */
  variable: OptionRule<string>;
  /** An `http:` or `https:` URL with no credentials in it. */
  url: OptionRule<string>;
  /** Astro's `query` option. */
  query: OptionRule<{ sort?: boolean; include?: string[]; exclude?: string[] }>;
  oneOf<const Choice extends string>(...choices: Choice[]): OptionRule<Choice>;
  object<Fields extends Rules>(fields: Fields): OptionRule<OptionsOf<Fields>>;
  /** The same rule, for an option that may not be left out. */
  required<Value>(rule: OptionRule<Value>): OptionRule<Value> & { required: true };
}

/** The rules that providers' options are declared with. */
export const option: CommonRules = {
  boolean,
  count: rule('a whole number above 0', isWholeFrom(1)),
  bytes: {
    ...rule<number>('a whole number above 0', isWholeFrom(1)),
    warnIf: (bytes: number) =>
      bytes < 10_000 && `counts bytes, so hardly a page fits. For ${bytes} MB, write ${bytes} * 1024 * 1024`,
  },
  seconds: rule('a whole number of seconds, 0 or more', isWholeFrom(0)),
  milliseconds: rule(
    'a whole number of milliseconds, from 1 to 600000',
    (value) => isWholeFrom(1)(value) && (value as number) <= 600_000,
  ),
  text: rule('a string that is not empty', isText),
  texts,
  token: rule('a name without spaces or separators', isHeaderToken),
  tokens: rule(
    'a list of names without spaces or separators',
    (value) => Array.isArray(value) && value.every(isHeaderToken),
  ),
  prefix: rule(
    'up to 64 letters, digits, dots, dashes and underscores, with colons only between them',
    (value) => typeof value === 'string' && value.length <= 64 && /^(?:[\w.-]+(?::[\w.-]+)*)?$/.test(value),
  ),
  variable: rule(
    'the name of an environment variable, not its value',
    (value) => isText(value) && /^[A-Z_][A-Z\d_]*$/.test(value),
  ),
  url: rule(
    'an http:// or https:// URL with no user name or password in it',
    (value) => isText(value) && /^https?:\/\/[^@/]+(?:\/|$)/.test(value) && URL.canParse(value),
  ),
  query: object({ sort: boolean, include: texts, exclude: texts }),
  oneOf: (...choices) =>
    rule(choices.map((choice) => `'${choice}'`).join(' or '), (value) =>
      choices.some((choice) => choice === value),
    ),
  object,
  required: (given) => ({ ...given, required: true }),
};

/** The rule for an option that has other values too, such as `false`. */
export const either = (given: OptionRule, ...others: unknown[]): OptionRule => ({
  ...given,
  expected: [given.expected, ...others].join(', or '),
  accepts: (value) => others.includes(value) || given.accepts(value),
});

/** The rule for an option that is switched on or off, or given settings of its own. */
export const switchOr = (fields: Rules): OptionRule => ({
  ...either(object(fields), true, false),
  expected: `true, false or { ${Object.keys(fields).join(', ')} }`,
});

export const FUNCTION: OptionRule = rule('a function', (value) => typeof value === 'function');

/** The rule for an object that is known by its methods, such as a driver. */
export const objectWith = (expected: string, ...methods: string[]): OptionRule => ({
  expected,
  accepts: (value) => isRecord(value) && methods.every((name) => typeof value[name] === 'function'),
});

export function badOption(provider: string, problem: string): RoutecacheError {
  return new RoutecacheError('ROUTECACHE_BAD_OPTION', provider, problem);
}

/** It carries its arguments, so that an integration can add its own options to the `choices`. */
export type UnknownOption = RoutecacheError & { option: string; choices: string[] };

export function unknownOption(provider: string, option: string, choices: string[]): UnknownOption {
  const remedy =
    didYouMean(option.replace(/.*\./, ''), choices) ??
    `Remove it, or use one of: ${choices.toSorted().join(', ')}.`;
  return Object.assign(badOption(provider, `There is no option \`${option}\`. ${remedy}`), {
    option,
    choices,
  });
}

const warn = /* @__PURE__ */ createReporter('options');

/** Throws for the first option that is unknown, wrong or missing. It never quotes a value, which could be a secret. */
export function checkOptions(provider: string, given: unknown, rules: Rules, parent = ''): void {
  const options = given === undefined ? {} : given;
  if (!isRecord(options)) throw badOption(provider, 'The options must be an object, or left out.');
  for (const [key, value] of Object.entries(options)) {
    if (value === undefined) continue;
    const name = parent + key;
    const known = Object.hasOwn(rules, key) ? rules[key] : undefined;
    if (!known)
      throw unknownOption(
        provider,
        name,
        Object.keys(rules).filter((each) => !rules[each]?.isInternal),
      );
    if (!known.accepts(value)) throw badOption(provider, `The option \`${name}\` must be ${known.expected}.`);
    const warnIf = known.warnIf?.(value as never);
    if (warnIf) warn(undefined, name, `The option \`${name}\` ${warnIf}.`);
    if (known.fields && isRecord(value)) checkOptions(provider, value, known.fields, `${name}.`);
  }
  for (const [key, { required, expected }] of Object.entries(rules)) {
    if (required && options[key] === undefined)
      throw badOption(provider, `The option \`${parent + key}\` is missing. It must be ${expected}.`);
  }
}
