import type { TargetDefinition } from '../../target.ts';

/** What no CDN's docs promise, and so the model does not do. For a target's `lacks`. */
export const CDN_GAPS: TargetDefinition['lacks'] = {
  crowds: 'The CDN does not promise to collapse requests across its locations.',
  'purge-during-render': 'The CDN stores a response when it arrives, also if a purge came during its render.',
  'refresh-control': 'The CDN decides what comes of a background refresh.',
};
