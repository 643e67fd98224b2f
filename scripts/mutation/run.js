// pnpm mutation: how many faults that are put into providers' own code does the kit notice? docs/conformance.md has the method.
import { fork } from 'node:child_process';
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { availableParallelism, tmpdir } from 'node:os';
import { join } from 'node:path';
import { parseArgs } from 'node:util';
import pMap from 'p-map';
import { findMutants, sample } from './mutants.js';
import { findSubjects } from './subjects.js';

const REPORT = 'report/mutation.json';
const AIM_PERCENT = 90;
/** A trial hangs if no case ends for this long. A limit on the whole trial would count a slow machine's survivors as caught. */
const LONGEST_SILENCE_MS = 150_000;
/** These take few seconds, so they are tried on every target before the rest. */
const QUICK = /^(?:contract|setups)\//;

const { values: flags } = parseArgs({
  options: {
    seed: { type: 'string', default: '1' },
    size: { type: 'string', default: '100' },
    jobs: { type: 'string', default: String(availableParallelism() * 2) },
  },
});

const folder = mkdtempSync(join(tmpdir(), 'routecache-mutation-'));
const running = new Set();
function kill(child) {
  running.delete(child);
  try {
    process.kill(-child.pid, 'SIGKILL');
  } catch {
    // It has ended, with all that it started.
  }
}
process.on('SIGINT', () => process.exit(130));
process.on('SIGTERM', () => process.exit(143));
process.on('exit', () => {
  running.forEach(kill);
  rmSync(folder, { recursive: true, force: true, maxRetries: 5 });
});

async function trial(target, ids, mutant) {
  const env = { ...process.env, TMPDIR: folder, NODE_COMPILE_CACHE: join(folder, 'compiled') };
  const options = {
    detached: true,
    env,
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    execArgv: ['--max-old-space-size=1024'],
  };
  const child = fork(new URL('./trial.js', import.meta.url), options);
  running.add(child);
  const { promise, resolve } = Promise.withResolvers();
  const deadline = setTimeout(resolve, LONGEST_SILENCE_MS, { failed: 'hang' });
  child.on('message', (message) => (message === 'progress' ? deadline.refresh() : resolve(message)));
  child.on('exit', () => resolve({ failed: 'crash' }));
  child.send({ folder, target, ids, mutant });
  const report = await promise;
  clearTimeout(deadline);
  kill(child);
  return report;
}

/** The cases that pass on a target, and run the mutant's code there. Any may depend on code that ran outside all of them. */
const casesReaching = ({ id }, { passed, coverage }) =>
  passed.filter((each) => coverage.static[id] || coverage.perTest[each]?.[id]);

/** Resolves with the case that catches the mutant, if one does. */
async function hunt(mutant, targets) {
  const rounds = [true, false].flatMap((isQuick) => targets.map((each) => [each, isQuick]));
  for (const [each, isQuick] of rounds) {
    let ids = casesReaching(mutant, each).filter((id) => QUICK.test(id) === isQuick);
    while (ids.length > 0) {
      const { failed } = await trial(each.target, ids, mutant);
      if (!failed) break;
      // A busy machine can fail a case too, so it must fail again alone.
      const isCase = ids.includes(failed);
      if (failed === 'hang' || (await trial(each.target, isCase ? [failed] : ids, mutant)).failed)
        return `${failed} on ${each.target[1]}`;
      ids = isCase ? ids.filter((id) => id !== failed) : [];
    }
  }
  return undefined;
}

const subjects = await findSubjects();
const { files, all } = await findMutants(subjects.flatMap((subject) => subject.files).sort());
writeFileSync(join(folder, 'files.json'), JSON.stringify(files));
const mutants = sample(all, Number(flags.size), flags.seed);
console.log(`${mutants.length} of ${all.length} mutants, with the seed ${flags.seed}`);

const targetsOf = ({ file }) => subjects.find((subject) => subject.files.includes(file)).targets;
async function tryUnchanged(each) {
  Object.assign(each, await trial(each.target, []));
  if (each.failed)
    throw new Error(`With no mutant, ${each.target.join(' ')} fails ${each.failed}: ${each.message}`);
}
await pMap(new Set(mutants.flatMap(targetsOf)), tryUnchanged, { concurrency: availableParallelism() });

const isReached = (mutant) => targetsOf(mutant).some((each) => casesReaching(mutant, each).length > 0);
const results = [];
mkdirSync('report', { recursive: true });
async function tryMutant(mutant) {
  const { name, line } = mutant;
  const caughtBy = await hunt(mutant, targetsOf(mutant));
  results.push({ name, line, isReached: isReached(mutant), caughtBy });
  const fate = caughtBy ? `caught by ${caughtBy}` : isReached(mutant) ? 'SURVIVED' : 'NEVER RUN';
  console.log(`${results.length}/${mutants.length} ${fate}: ${name} (line ${line})`);
  writeFileSync(REPORT, JSON.stringify(results, null, 2));
}
await pMap(mutants, tryMutant, { concurrency: Number(flags.jobs) });

const caught = results.filter(({ caughtBy }) => caughtBy).length;
const unreached = results.filter(({ isReached }) => !isReached).length;
const score = (100 * caught) / results.length;
console.log(
  `\n${caught} of ${results.length} caught: ${score.toFixed(1)}%, and the aim is ${AIM_PERCENT}%. Of those missed, ${unreached} are in code that no case runs.`,
);
const listed = results.filter(({ caughtBy }) => caughtBy?.startsWith('setups/')).length;
console.log(`${listed} were first caught by a target's own set-ups and scenarios.`);
process.exitCode = score >= AIM_PERCENT ? 0 : 1;
