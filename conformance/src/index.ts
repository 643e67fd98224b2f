export {
  type Backend,
  type Capability,
  type Connection,
  defineTarget,
  type Evidence,
  type Target,
  type TargetDefinition,
} from './target.ts';
