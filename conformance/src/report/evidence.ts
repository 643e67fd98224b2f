import type { Evidence } from '../target.ts';

/** What each kind of evidence means, for whoever reads a result. */
export const EVIDENCE: Record<Evidence, string> = {
  real: 'These results come from the real backend, run locally.',
  'redis-behind-bridge':
    "These results come from a real Redis, behind the kit's own bridge to Upstash's REST protocol. No live platform was tried.",
  'vendor-emulator': "These results come from the vendor's emulator. No live platform was tried.",
  model:
    'These results come from a model of the platform, written from its docs. No live platform was tried.',
  live: 'These results come from a deployed site.',
};
