// The process that loads and runs one provider. Whatever the provider does to it, the command survives.
import { once } from 'node:events';
import { selectCases } from '../cases/index.ts';
import { messageOf, SetupError } from '../errors.ts';
import { casesFor } from '../run/capabilities.ts';
import { deployedTarget, unknownTarget } from '../run/deployed.ts';
import type { CaseResult, Run, RunHeading } from '../run/results.ts';
import { headingOf, runTarget } from '../run/runner.ts';
import { hasCache, type Target } from '../target.ts';
import type { Arguments } from './arguments.ts';
import { loadTargets } from './load.ts';

export interface Job extends Arguments {
  name: string;
  /** Left out for `--url` with no provider. */
  module?: string;
}

export type WorkerEvent =
  | { type: 'alive' }
  | { type: 'begin'; heading: RunHeading; ids: string[] }
  | { type: 'result'; result: CaseResult }
  | { type: 'end'; run: Run }
  /** A target, or the whole module, could not be run. */
  | { type: 'unstarted'; message: string }
  | { type: 'crashed'; message: string }
  | { type: 'done' };

const send = (event: WorkerEvent): void => void process.send?.(event);

async function targetsOf(job: Job): Promise<Target[]> {
  const { name, module, url, lagMs } = job;
  const targets = module ? await loadTargets(name, new URL(module), job) : [unknownTarget(url as string)];
  if (!url) return targets;
  const caches = targets.filter(hasCache).map((target) => target.name);
  if (caches.length > 1)
    throw new SetupError(`Say with --target which of these the site runs: ${caches.join(', ')}.`);
  return targets.map((target) => deployedTarget(target, url, lagMs));
}

async function work(job: Job): Promise<void> {
  for (const target of await targetsOf(job)) {
    const cases = casesFor(target, selectCases(job.only));
    send({ type: 'begin', heading: headingOf(target, job.host), ids: cases.map(({ id }) => id) });
    try {
      const onResult = (result: CaseResult): void => send({ type: 'result', result });
      send({ type: 'end', run: await runTarget(target, { ...job, cases, onResult }) });
    } catch (error) {
      send({ type: 'unstarted', message: messageOf(error) });
    }
  }
}

setInterval(() => send({ type: 'alive' }), 1000);
process.on('disconnect', () => process.exit(2));
process.on('uncaughtException', (error) => send({ type: 'crashed', message: messageOf(error) }));
// Astro's Node adapter outlives these too, and the cases judge what comes of them.
process.on('unhandledRejection', () => {});

// Not an argument, where any user of the machine could read a password in `--config`.
const [job] = await once(process, 'message');
await work(job).catch((error) => {
  send({ type: 'unstarted', message: messageOf(error) });
});
send({ type: 'done' });
