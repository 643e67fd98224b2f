import { defineTarget, type Target } from '../target.ts';

const isLoopback = (url: string): boolean =>
  /^(?:localhost|127\.[\d.]+|\[::1\])$/.test(new URL(url).hostname);

/** For `--url` with no provider: nothing is declared, so nothing is excused. */
export function unknownTarget(url: string): Target {
  return defineTarget({ provider: new URL(url).host, cache: () => ({ entrypoint: url }) });
}

/** A target's declarations, for a site that brings its own backend. */
export function deployedTarget(target: Target, url: string, lagMs: number | undefined): Target {
  const evidence = isLoopback(url) ? target.evidence : 'live';
  return { ...target, evidence, lagMs: lagMs ?? target.lagMs, start: undefined };
}
