// The process that loads and runs one provider. Whatever the provider does to it, the command survives.
import { selectCases } from '../cases/index.ts';
import { messageOf } from '../errors.ts';
import { casesFor } from '../run/capabilities.ts';
import type { CaseResult, Run, RunHeading } from '../run/results.ts';
import { headingOf, runTarget } from '../run/runner.ts';
import type { Arguments } from './arguments.ts';
import { loadTargets } from './load.ts';

export interface Job extends Pick<Arguments, 'targets' | 'host' | 'only' | 'seed'> {
  name: string;
  module: string;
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

async function work(job: Job): Promise<void> {
  const targets = await loadTargets(job.name, new URL(job.module));
  for (const target of targets) {
    if (job.targets.length > 0 && !job.targets.includes(target.name)) continue;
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

await work(JSON.parse(process.argv[2] as string)).catch((error) => {
  send({ type: 'unstarted', message: messageOf(error) });
});
send({ type: 'done' });
