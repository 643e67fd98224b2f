import { join } from 'node:path';
import type { Runtime, Server } from '../backends/backend.ts';
import { serveProcess } from '../backends/process.ts';
import type { Target } from '../target.ts';
import { buildAstroSite } from './astro-site.ts';
import type { Host } from './host.ts';
import { startServedHost } from './served.ts';

function serveWithNode(site: string, env: Record<string, string>): Promise<Server> {
  return serveProcess({
    label: 'The Astro site',
    file: process.execPath,
    args: [join(site, 'dist/server/entry.mjs')],
    env,
  });
}

/** The site as a real `astro build`, with a server for each instance. */
export async function startAstroHost(target: Target, runtime: Runtime = {}): Promise<Host> {
  const build = (built: Target): Promise<Host> =>
    startServedHost(
      (site) => buildAstroSite(site, built, runtime.adapter),
      runtime.serveBuild ?? serveWithNode,
    );
  const host = await build(target);
  if (!target.integration) return host;

  // An integration's middleware is part of the build, so a site without the integration needs a build of its own.
  let bareHost: Promise<Host> | undefined;
  return {
    async launch(settings) {
      if (!settings.bare) return host.launch(settings);
      bareHost ??= build({ ...target, integration: undefined });
      return (await bareHost).launch(settings);
    },
    async stop() {
      // A build that failed has been reported by `launch`, and has removed its folder.
      await Promise.all([
        host.stop(),
        bareHost?.then(
          ({ stop }) => stop(),
          () => {},
        ),
      ]);
    },
  };
}
