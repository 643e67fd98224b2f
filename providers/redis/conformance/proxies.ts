// What stands between a site and Redis on a hosted service, and stand-ins for servers that cannot be started here.
import { once } from 'node:events';
import { type AddressInfo, connect, createServer, type Socket } from 'node:net';
import { setTimeout as sleep } from 'node:timers/promises';
import { LOOPBACK, splitCommands } from '@routecache/conformance/backends';

export interface Listener {
  port: number;
  /** Every client that it has had. */
  clients: Socket[];
  stop(): void;
}

export async function listen(onClient: (client: Socket) => void): Promise<Listener> {
  const clients: Socket[] = [];
  const server = createServer({ noDelay: true }, (client) => {
    clients.push(client.on('error', () => {}));
    onClient(client);
  });
  await once(server.listen(0, LOOPBACK), 'listening');
  function stop(): void {
    for (const client of clients) client.destroy();
    server.close();
  }
  return { port: (server.address() as AddressInfo).port, clients, stop };
}

interface Flow {
  client: Socket;
  held: string;
  dropped?: 'reset' | 'silence';
}

export interface Balancer extends Listener {
  /** Where new connections go. */
  target: number;
  /** What a client receives is this late. */
  lagMs: number;
  flows: Flow[];
  /** Forgets its connections and tells nobody. Their next bytes get a reset, or are `held` with no answer. */
  drop(how: 'reset' | 'silence'): void;
}

export async function startBalancer(target: number): Promise<Balancer> {
  const flows: Flow[] = [];
  const listener = await listen((client) => {
    const server = connect({ port: balancer.target, host: LOOPBACK, noDelay: true }).on('error', () => {});
    const flow: Flow = { client, held: '' };
    flows.push(flow);
    client.on('data', (chunk) => {
      if (flow.dropped === 'reset') client.resetAndDestroy();
      else if (flow.dropped) flow.held += chunk;
      else server.write(chunk);
    });
    let sent = Promise.resolve();
    server.on('data', (chunk) => {
      const due = balancer.lagMs && sleep(balancer.lagMs);
      sent = Promise.all([sent, due]).then(() => void client.write(chunk));
    });
    client.on('close', () => server.destroy());
    server.on('close', () => client.destroy());
  });
  function drop(how: 'reset' | 'silence'): void {
    for (const flow of flows) flow.dropped ??= how;
  }
  const balancer: Balancer = { ...listener, target, lagMs: 0, flows, drop };
  return balancer;
}

function wordsOf(command: Buffer): Buffer[] {
  const words: Buffer[] = [];
  for (let at = command.indexOf('\n') + 1; at < command.length; ) {
    const start = command.indexOf('\n', at) + 1;
    const end = start + Number(command.toString('latin1', at + 1, start - 2));
    words.push(command.subarray(start, end));
    at = end + 2;
  }
  return words;
}

function encodeReply(reply: unknown): Buffer {
  if (reply instanceof Error) return Buffer.from(`-${reply.message}\r\n`);
  if (reply === null) return Buffer.from('$-1\r\n');
  if (typeof reply === 'number') return Buffer.from(`:${reply}\r\n`);
  if (Array.isArray(reply))
    return Buffer.concat([Buffer.from(`*${reply.length}\r\n`), ...reply.map(encodeReply)]);
  const bytes = Buffer.from(reply as string);
  return Buffer.concat([Buffer.from(`$${bytes.length}\r\n`), bytes, Buffer.from('\r\n')]);
}

/** Gives a command's reply. An `Error`, returned or thrown, is an error reply. */
export type Answer = (name: string, parameters: Buffer[], client: Socket) => unknown;

export interface StandIn extends Listener {
  /** It may be replaced. */
  answer: Answer;
  /** The names of the commands that it has got. */
  heard: string[];
}

/** A server whose replies come from `answer`, in order. */
export async function startAnswering(answer: Answer): Promise<StandIn> {
  const listener = await listen((client) => {
    let done = Promise.resolve();
    function onCommand(command: Buffer): void {
      const [first, ...parameters] = wordsOf(command);
      const name = String(first).toUpperCase();
      standIn.heard.push(name);
      done = done
        .then(() => standIn.answer(name, parameters, client))
        .catch((error) => error)
        .then((reply) => void client.write(encodeReply(reply)));
    }
    client.on('data', splitCommands(onCommand));
  });
  const standIn: StandIn = { ...listener, answer, heard: [] };
  return standIn;
}

/** Answers HELLO as a server in this mode does, and leaves the rest to `answer`. */
export const greeting =
  (mode: 'standalone' | 'cluster', answer: Answer): Answer =>
  (name, ...rest) =>
    name === 'HELLO' ? ['server', 'redis', 'version', '7.4.0', 'mode', mode] : answer(name, ...rest);

export const NEVER: Promise<never> = new Promise(() => {});
