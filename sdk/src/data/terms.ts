// Checks what `cached()` is given.

import { badOption, isRecord } from '../contract/options.ts';
import { isTag } from '../policy/directives.ts';
import { type Lifetime, lifetimeOf } from '../policy/lifetime.ts';
import { MAX_TAGS, MAX_URL_LENGTH } from '../policy/limits.ts';
import { isRefusal } from '../policy/refusal.ts';

type Json = string | number | boolean | null | readonly Json[] | { readonly [name: string]: Json };

/** It names what the value is. What the request has read of its visitor counts by itself. */
export type ValueKey = string | readonly Json[];

export interface ValueOptions {
  /** Seconds for which the value is used without loading it. */
  maxAge?: number;
  /** Seconds after that in which the old value is used while it loads again. */
  swr?: number;
  /** A purge of any of them removes the value, and each page that used it. */
  tags?: string | string[];
  /** The value is the same for every visitor, so all share one copy. Default: false. */
  public?: boolean;
}

export interface Terms extends Lifetime {
  key: string;
  /** What a warning calls the value. The rest of its key may be a visitor's. */
  name: string;
  tags: string[];
  isPublic: boolean;
}

const FIELDS = ['maxAge', 'swr', 'tags', 'public'];
const DEEPEST_KEY = 64;
const KEY_USAGE = "The key must be a string, or a list of JSON values such as ['product', id], and not empty";

const refuse = (problem: string): never => {
  throw badOption('cached', `${problem}.`);
};

/** `JSON.stringify` would give `undefined`, a `Map` and `NaN` the text of another key. The order of fields does not count. */
function spell(part: unknown, depth = 0): string {
  if (depth > DEEPEST_KEY) refuse(`${KEY_USAGE}. This one contains itself, or is nested too deeply`);
  if (part === null || typeof part === 'string' || typeof part === 'boolean' || Number.isFinite(part))
    return JSON.stringify(part);
  if (Array.isArray(part)) return `[${Array.from(part, (each) => spell(each, depth + 1))}]`;
  if (!isRecord(part) || ![Object.prototype, null].includes(Object.getPrototypeOf(part)))
    return refuse(
      `${KEY_USAGE}. This one holds ${part === undefined ? '`undefined`; write null' : 'something else; write it as text'}`,
    );
  return `{${Object.keys(part)
    .sort()
    .map((name) => `${spell(name)}:${spell(part[name], depth + 1)}`)}}`;
}

export function termsOf(key: ValueKey, options: ValueOptions): Terms {
  const parts = typeof key === 'string' ? [key] : key;
  if (!Array.isArray(parts) || key.length === 0) refuse(KEY_USAGE);
  const text = spell(parts);
  if (text.length > MAX_URL_LENGTH) refuse('The key is over 8 KB. Name the value by an id, or by a hash');

  if (!isRecord(options as unknown)) refuse('The options must be an object such as { maxAge: 60 }');
  const unknown = Object.keys(options).find((field) => !FIELDS.includes(field));
  if (unknown) refuse(`There is no option \`${unknown}\`. Use maxAge, swr, tags or public`);
  const lifetime = lifetimeOf({ maxAge: options.maxAge, swr: options.swr });
  if (isRefusal(lifetime))
    return refuse('`maxAge` or `swr` must be 1 second or more, and neither negative, as in { maxAge: 60 }');
  const tags: unknown[] = [options.tags ?? []].flat();
  if (tags.length > MAX_TAGS || !tags.every(isTag))
    refuse('`tags` must be a string, or a list of up to 1,000 strings');
  if (typeof (options.public ?? false) !== 'boolean') refuse('`public` must be true or false');
  return {
    ...lifetime,
    key: text,
    name: typeof parts[0] === 'string' ? parts[0] : spell(parts[0]),
    tags: tags.map(String),
    isPublic: options.public === true,
  };
}
