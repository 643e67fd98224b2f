import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { Runtime } from '../backends/backend.ts';
import type { Target } from '../target.ts';
import { resolveFrom } from './entrypoint.ts';
import type { Host } from './host.ts';
import { startServedHost } from './served.ts';

function moduleSource({ cache, session }: Target): string {
  const path = (module: string | URL): string =>
    JSON.stringify(fileURLToPath(resolveFrom(process.cwd(), module)));
  const bind = (name: string, helper: Target['session']): string =>
    helper ? `import ${name} from ${path(helper({}).entrypoint)};` : `const ${name} = undefined;`;
  return `import { createWorkerApp } from ${path(new URL('../site/worker-app.js', import.meta.url))};
${bind('factory', cache)}
${bind('driverFactory', session)}
export default createWorkerApp({ factory, driverFactory });
`;
}

/** The site on the SDK's own host, inside a runtime that the target's backend starts. */
export function startModuleHost(
  target: Target,
  serveModule: NonNullable<Runtime['serveModule']>,
): Promise<Host> {
  const fileIn = (folder: string): string => join(folder, 'site.mjs');
  return startServedHost(
    (folder) => writeFile(fileIn(folder), moduleSource(target)),
    (folder, env) => serveModule(fileIn(folder), env),
  );
}
