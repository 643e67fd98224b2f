// Which request, and which `load` of `cached()`, the running code belongs to. A callback that a shared queue runs loses
// this, so a page's reads never depend on it.

import type { CacheOptions } from '../contract/types.ts';
import { unknownFieldIn } from '../policy/directives.ts';
import { asyncStorage } from '../util/async-context.ts';
import { ReadLog } from './reads.ts';
import type { UsedValue } from './values.ts';

/** The record of one run of a `load`. What it reads and sets also counts for the loads around it. */
export class Load {
  readonly reads: ReadLog = new ReadLog();
  /** The values that it has got from `cached()` in turn. */
  readonly values: UsedValue[] = [];
  /** These three are what `cache.set()` has said inside it. */
  readonly tags: string[] = [];
  maxAge: number = Infinity;
  optedOut = false;
  readonly hints: string[][] = [];
  readonly key: string;
  /** Its caller has been given the old value, so nobody waits for it. */
  readonly isRefresh: boolean;

  constructor(key: string, isRefresh: boolean) {
    this.key = key;
    this.isRefresh = isRefresh;
  }

  set(input: CacheOptions | false): void {
    if (input === false || unknownFieldIn(input) !== undefined) this.optedOut = true;
    const { tags = [], maxAge = Infinity } = input || {};
    for (const tag of tags) this.tags.push(String(tag));
    if (maxAge >= 0) this.maxAge = Math.min(this.maxAge, maxAge);
  }
}

export interface Scope {
  /** The request's record. */
  exchange: object | undefined;
  /** The outermost first. */
  loads: readonly Load[];
}

const scopes = asyncStorage<Scope>('scopes');

export const hasAsyncContext: boolean = scopes !== undefined;

export const currentScope = (): Scope | undefined => scopes?.getStore();

export const inScope = <Result>(
  exchange: object | undefined,
  work: () => Result,
  loads: Load[] = [],
): Result => (scopes ? scopes.run({ exchange, loads }, work) : work());
