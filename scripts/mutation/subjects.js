// The code that is mutated, and the targets on which the kit runs it.
import { globSync, rmSync } from 'node:fs';
import { basename } from 'node:path';
import { pathToFileURL } from 'node:url';
import { buildSync } from 'esbuild';
import { init } from '../../conformance/dist/init/command.js';

/** A mutant is switched on in one Node process, so code that runs only in a build or in workerd is out of reach. */
const OUT_OF_REACH =
  /\/(?:index|vite-plugin|isr|adapter|edge-middleware)\.js$|cloudflare\/dist\/(?:kv|namespace|session|throttle)\.js$/;

/** A template's target is no part of its provider. */
const OF_THE_TARGET = /\/(?:conformance|setups)\.js$/;

function fromTemplate(kind) {
  const folder = `report/templates/${kind}`;
  rmSync(folder, { recursive: true, force: true });
  init([folder, '--kind', kind]);
  buildSync({ entryPoints: [`${folder}/src/*.ts`], outdir: `${folder}/dist` });
  return { folder, module: pathToFileURL(`${folder}/dist/conformance.js`).href };
}

export async function findSubjects() {
  const ours = globSync('providers/*').map((folder) => ({
    folder,
    module: `@routecache/provider-${basename(folder)}/conformance`,
  }));
  const subjects = [...ours, fromTemplate('store'), fromTemplate('cdn')];
  for (const subject of subjects) {
    const { default: exported } = await import(subject.module);
    const isInWorkerd = ({ provider, name }) => provider === 'cloudflare' && name.startsWith('kv');
    subject.targets = [exported]
      .flat()
      .filter((target) => !isInWorkerd(target) && target.name !== 'front')
      .map(({ name }) => ({ target: [subject.module, name] }));
    subject.files = globSync(`${subject.folder}/dist/*.js`).filter(
      (file) => !OUT_OF_REACH.test(file) && !OF_THE_TARGET.test(file),
    );
  }
  return subjects;
}
