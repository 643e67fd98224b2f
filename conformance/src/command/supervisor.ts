import { type ChildProcess, fork } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { Job, WorkerEvent } from './worker.ts';

const SILENCE_MS = 15_000;
const SIGNALS = { SIGHUP: 129, SIGINT: 130, SIGTERM: 143 };

/** The worker leads a process group, so that this also reaches whatever it or the provider started. */
function killGroup(worker: ChildProcess): void {
  try {
    process.kill(-(worker.pid as number), 'SIGKILL');
  } catch {
    worker.kill('SIGKILL');
  }
}

/** Runs a job in a process of its own. A worker that dies or falls silent is reported as `crashed`. */
export async function supervise(job: Job, onEvent: (event: WorkerEvent) => void): Promise<void> {
  const scratch = mkdtempSync(join(tmpdir(), 'routecache-'));
  const worker = fork(new URL('./worker.js', import.meta.url), {
    detached: process.platform !== 'win32',
    env: { ...process.env, TMPDIR: scratch },
    stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
  });
  worker.send(job);
  const closed = new Promise((resolve) => worker.on('close', resolve));
  function cleanUp(): void {
    killGroup(worker);
    rmSync(scratch, { recursive: true, force: true, maxRetries: 5 });
  }
  const interrupt = (signal: keyof typeof SIGNALS): never => process.exit(SIGNALS[signal]);
  process.on('exit', cleanUp);
  for (const signal of Object.keys(SIGNALS)) process.on(signal, interrupt);

  const last = Promise.withResolvers<WorkerEvent>();
  const crash = (message: string): void => last.resolve({ type: 'crashed', message });
  const watchdog = setTimeout(() => crash(`it blocked its process for ${SILENCE_MS / 1000} s`), SILENCE_MS);
  worker.on('close', (code, signal) => crash(`it ended its process (${signal ?? `exit code ${code}`})`));
  worker.on('message', (event: WorkerEvent) => {
    watchdog.refresh();
    if (event.type === 'done' || event.type === 'crashed') last.resolve(event);
    else onEvent(event);
  });

  const event = await last.promise;
  worker.removeAllListeners('message');
  clearTimeout(watchdog);
  cleanUp();
  await closed;
  process.off('exit', cleanUp);
  for (const signal of Object.keys(SIGNALS)) process.off(signal, interrupt);
  onEvent(event);
}
