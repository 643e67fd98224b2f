export type { Backend, Connection, Options, Runtime, Server } from './backends/backend.ts';
export type { Sandbox } from './setups/sandbox.ts';
export type { Scenario, Scenarios, Setup } from './setups/setup.ts';
export type { SandboxSite } from './setups/site.ts';
export {
  type Capability,
  defineTarget,
  type Evidence,
  type Target,
  type TargetDefinition,
} from './target.ts';
