import { type ChildProcess, spawn } from 'node:child_process';
import { randomInt } from 'node:crypto';
import { once } from 'node:events';
import { connect, createServer } from 'node:net';
import { stripVTControlCharacters } from 'node:util';
import { messageOf, SetupError } from '../errors.ts';
import { until } from '../time.ts';

export const LOOPBACK = '127.0.0.1';

const START_DEADLINE_MS = 60_000;

export interface Command {
  /** For messages: "redis-server", "The Astro build". */
  label: string;
  file: string;
  args: string[];
  cwd?: string;
  env?: Record<string, string>;
  /** What stops it. A server with children of its own needs time to end them. Default: `SIGKILL`. */
  signal?: NodeJS.Signals;
}

export interface RunningProcess {
  /** All that it has printed. */
  output(): string;
  stop(): Promise<void>;
}

const children = new Map<ChildProcess, NodeJS.Signals>();
process.on('exit', () => {
  for (const [child, signal] of children) child.kill(signal);
});

/**
 * Below the ports that systems hand out themselves. One of those could go to another server of the same run in
 * the time that a process takes to start, and the site's requests with it.
 */
const PORTS = { first: 12_000, count: 20_000 };
let portOffset = randomInt(PORTS.count);

export async function freePort(): Promise<number> {
  for (;;) {
    const port = PORTS.first + (portOffset++ % PORTS.count);
    const server = createServer().listen(port, LOOPBACK);
    try {
      await once(server, 'listening');
    } catch (error) {
      if ((error as NodeJS.ErrnoException).code === 'EADDRINUSE') continue;
      throw error;
    }
    await new Promise((resolve) => server.close(resolve));
    return port;
  }
}

function isListening(port: number): Promise<boolean> {
  return new Promise((resolve) => {
    const socket = connect(port, LOOPBACK, () => {
      socket.destroy();
      resolve(true);
    });
    socket.on('error', () => resolve(false));
  });
}

function launch({ label, file, args, cwd, env, signal = 'SIGKILL' }: Command) {
  const child = spawn(file, args, {
    cwd,
    env: { ...process.env, ...env },
    stdio: ['ignore', 'pipe', 'pipe'],
  });
  children.set(child, signal);
  let printed = '';
  for (const stream of [child.stdout, child.stderr]) {
    stream.setEncoding('utf8').on('data', (text) => {
      printed += text;
    });
  }
  child.on('error', (error) => {
    printed += error.message;
  });
  const exited = new Promise((resolve) => child.on('close', resolve)).finally(() => children.delete(child));
  const output = (): string => stripVTControlCharacters(printed);
  const failure = (what: string): SetupError =>
    new SetupError(`${label} ${what}:\n${messageOf(output()).split('\n').slice(-20).join('\n')}`);
  return { child, exited, output, failure };
}

/** Runs a command to its end, and resolves with what it printed. */
export async function runProcess(command: Command): Promise<string> {
  const { child, exited, output, failure } = launch(command);
  const timer = setTimeout(() => child.kill('SIGKILL'), 3 * START_DEADLINE_MS);
  const code = await exited;
  clearTimeout(timer);
  if (code !== 0) throw failure('failed');
  return output();
}

/** Starts a server, and resolves once it listens on `port` of the loopback address. */
export async function startProcess(command: Command, port: number): Promise<RunningProcess> {
  const { child, exited, output, failure } = launch(command);
  async function stop(): Promise<void> {
    child.kill(children.get(child));
    await exited;
  }
  const ready = await until(START_DEADLINE_MS, async () => !children.has(child) || isListening(port), 40);
  if (ready && children.has(child)) return { output, stop };
  await stop();
  throw failure('did not start');
}

/** Starts a server that listens where `HOST` and `PORT` say. */
export async function serveProcess(command: Command): Promise<RunningProcess & { origin: string }> {
  const port = await freePort();
  const server = await startProcess(
    { ...command, env: { ...command.env, HOST: LOOPBACK, PORT: String(port) } },
    port,
  );
  return { ...server, origin: `http://${LOOPBACK}:${port}` };
}
