import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import { defineTarget, type Server, type Target, type TargetDefinition } from '@routecache/conformance';
import { serveProcess } from '@routecache/conformance/backends';
import { memoryCache, memorySession } from '@routecache/provider-memory';
import { sessions, setups } from './sessions.ts';
import { workers } from './workers.ts';

const inProcess: TargetDefinition = {
  provider: 'memory',
  cache: memoryCache,
  session: memorySession,
  integration: {
    module: new URL(import.meta.resolve('@routecache/provider-memory')),
    options: { session: {} },
  },
  has: ['size-options', 'listing', 'soft-purge'],
};

function behindFront(site: string, env: Record<string, string>): Promise<Server> {
  const args = [fileURLToPath(new URL('./front-server.js', import.meta.url)), site];
  return serveProcess({
    label: 'The Node front',
    file: process.execPath,
    args,
    env: { ...env, ASTRO_NODE_AUTOSTART: 'disabled' },
  });
}

const targets: Target[] = [
  defineTarget({ ...inProcess, setups, scenarios: { ...workers, ...sessions } }),
  defineTarget({
    ...inProcess,
    name: 'front',
    start: async () => ({
      connect: () => ({}),
      runtime: {
        serveModule: behindFront,
        serveBuild: (site, env) => behindFront(join(site, 'dist/server/entry.mjs'), env),
      },
      stop: async () => {},
    }),
  }),
];

export default targets;
