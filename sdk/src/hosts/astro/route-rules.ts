import type { Logger } from '../../contract/types.ts';
import { withoutGlobs } from '../../policy/route-patterns.ts';

/** Mends, in place, the two forms that Astro's first docs showed and that Astro now ignores without a word. */
export function mendRouteRules(rules: Record<string, object> | undefined, logger: Logger): void {
  if (!rules) return;
  for (const [pattern, rule] of Object.entries(rules)) {
    // Astro has dropped the `cache` field before any integration runs, so only the hole can be seen.
    if (Object.keys(rule).length === 0) {
      logger.warn(
        `The route rule for "${pattern}" does nothing. Write { maxAge, swr, tags } directly, not inside { cache: … }.`,
      );
    }
    const mended = withoutGlobs(pattern);
    if (mended === pattern) continue;
    delete rules[pattern];
    rules[mended] ??= rule;
    logger.info(`Astro's route rules have no "*", so "${pattern}" is read as "${mended}".`);
  }
}
