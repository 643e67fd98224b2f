import type { Listed } from './setups/setup.ts';
import * as base from './target.ts';

export type { Backend, Connection, Options, Runtime, Server } from './backends/backend.ts';
export type { Sandbox } from './setups/sandbox.ts';
export type { Scenario, Scenarios, Setup } from './setups/setup.ts';
export type { SandboxSite } from './setups/site.ts';
export type { Capability, Evidence } from './target.ts';
export type TargetDefinition = base.TargetDefinition & Listed;
export type Target = base.Target & Listed;

/** Tells the kit how to run a provider. A package's `./conformance` default-exports one, or a list. */
export const defineTarget = (given: Parameters<typeof base.defineTarget>[0] & Listed): Target =>
  base.defineTarget(given) as Target;
