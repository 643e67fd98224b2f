import type { Case } from '../cases/case.ts';
import type { Capability, Offered, Target } from '../target.ts';

const UNLESS_OFFERED: Record<Offered, string> = {
  'shared-store': 'Each instance has a cache of its own.',
  'size-options': 'The provider has no `max` or `maxBytes`; its backend bounds its size.',
};

export type Gaps = Partial<Record<Capability, string>>;

/** Why a target lacks each capability that it lacks. Whether it has `onRequest` is seen, never declared. */
export function gapsOf(target: Target, isRuntime: boolean): Gaps {
  const unoffered = Object.entries(UNLESS_OFFERED).filter(([name]) => !target.has?.includes(name as Offered));
  return {
    ...Object.fromEntries(unoffered),
    ...target.lacks,
    runtime: isRuntime ? undefined : 'The provider only sets headers; a CDN does the storing.',
  };
}

export function missingFor({ needs = [] }: Case, gaps: Gaps): Capability | undefined {
  return needs.find((capability) => gaps[capability] !== undefined);
}
