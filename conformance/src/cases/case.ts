import type { Options } from '../backends/backend.ts';
import type { Scene } from '../run/scene.ts';
import type { Capability } from '../target.ts';

/** `core` is what Astro documents. `strict` is what a production cache also needs. */
export type Level = 'core' | 'strict';

/** All are on one backend. `second` is of the same build as `first`, and `other-site` has another prefix. */
export type InstanceName = 'first' | 'second' | 'next-build' | 'other-site';

/** The site that a case runs on. Cases that ask for the same one share it. */
export interface SiteSpec {
  options?: Options;
  sessionOptions?: Options;
  /** Those that it needs beside `first`. */
  instances?: InstanceName[];
  /** Keeps these cases away from the others, whose pages they could evict or whose warnings they could hide. */
  apart?: string;
  /** The provider runs as it would without an integration: it gets what Astro's contract gives it, and no more. */
  bare?: true;
  /** The case breaks the link, and so tests the provider's own deadlines. */
  outage?: true;
}

export interface CaseDefinition {
  /** What must hold, as a sentence. */
  expects: string;
  /** What goes wrong for a site if it does not. */
  why: string;
  needs?: Capability[];
  site?: SiteSpec;
  /** It tests a limit, a header or a message of Routecache's own. A case with one of our options need not say so. */
  own?: true;
  /** It waits for seconds, so it is started first. */
  slow?: true;
  run(t: Scene): Promise<void>;
}

export interface Case extends CaseDefinition {
  /** `<group>/<name>`. It never changes, since baselines name it. */
  id: string;
  group: string;
  level: Level;
}

/** The options that Astro's own memory provider has. */
const ASTROS_OPTIONS = ['query', 'max'];

function hasOwnOptions({ options = {}, sessionOptions }: SiteSpec = {}): true | undefined {
  return sessionOptions || Object.keys(options).some((name) => !ASTROS_OPTIONS.includes(name))
    ? true
    : undefined;
}

export function cases(group: string, level: Level, byName: Record<string, CaseDefinition>): Case[] {
  return Object.entries(byName).map(([name, definition]) => ({
    own: hasOwnOptions(definition.site),
    ...definition,
    id: `${group}/${name}`,
    group,
    level,
  }));
}

/** A lifetime that outlasts any run. Cases never race a deadline: a slow machine cannot fail them. */
export const LONG = 300;

/** A purge has 5 s to settle, and the rest is for a busy machine. */
export const PURGE_MS = 6000;

/** A site with an editors' preview. */
export const WITH_PREVIEW: SiteSpec = {
  options: { bypass: { cookies: ['preview'], headers: ['X-Preview'] } },
};

/** A site, its next deploy, and a stranger on the same backend. */
export const NEIGHBOURS: SiteSpec = { instances: ['next-build', 'other-site'] };
