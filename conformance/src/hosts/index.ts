import type { Runtime } from '../backends/backend.ts';
import type { Target } from '../target.ts';
import { startAstroHost } from './astro.ts';
import type { Host, HostName } from './host.ts';
import { startModuleHost } from './module.ts';
import { startSdkHost } from './sdk.ts';

export function startHost(name: HostName, target: Target, runtime: Runtime | undefined): Promise<Host> {
  if (name === 'astro') return startAstroHost(target, runtime);
  return runtime?.serveModule ? startModuleHost(target, runtime.serveModule) : startSdkHost(target);
}
