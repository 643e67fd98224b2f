export type { Backend, Connection, Options, Runtime, Server } from './backends/backend.ts';
export {
  type Capability,
  defineTarget,
  type Evidence,
  type Target,
  type TargetDefinition,
} from './target.ts';
