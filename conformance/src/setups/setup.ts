import type { FailureKind } from '@routecache/sdk';
import type { Options } from '../backends/backend.ts';
import type { Sandbox } from './sandbox.ts';
import type { SandboxPage } from './site.ts';

/** One way to set a site up, rightly or wrongly, and what must come of it. */
export interface Setup {
  /** For the cache and the session driver. */
  options?: Options;
  env?: Record<string, string>;
  /** Stand-ins for what a platform gives its functions. */
  globals?: Record<PropertyKey, unknown>;
  /** Where it concerns only one of a target's two parts. */
  only?: 'cache' | 'session';
  /** The page that is visited. */
  page?: SandboxPage;
  /** What that page's response must have. A header that is `null` must be missing. */
  headers?: Record<string, string | RegExp | null>;
  /** The set-up cannot work, and its errors must say this. They must quote neither the word `secret` nor an address. */
  error?: string | RegExp;
  /** What a store must say of that failure. */
  kind?: FailureKind;
  /** Looks at the backend afterwards, and throws if something is amiss. */
  check?(): unknown;
}

/** Something that befalls one kind of backend, such as a failover. It throws if the provider gets it wrong. */
export type Scenario = (sandbox: Sandbox) => Promise<void>;

export type Scenarios = Record<string, Scenario>;

/** What a target lists of its own. */
export interface Listed {
  /** Other ways to set the provider up, and the mistakes and refusals that it must explain. */
  setups?(sandbox: Sandbox): Setup[] | Promise<Setup[]>;
  /** By a sentence that says what must hold. */
  scenarios?: Scenarios;
}
