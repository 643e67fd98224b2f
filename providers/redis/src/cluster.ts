// Not ioredis's `Cluster`, which sends a command that waited for a node however late that is. It also keeps its
// connections to itself, so they can be neither tested before use nor replaced after a minute.
import { Command } from 'ioredis-6';
import type { Call, Deadlines } from './connection.ts';
import { explain, failed, refusalOf } from './errors.ts';
import { type Route, Server } from './server.ts';
import type { Settings } from './settings.ts';

type NodeReply = [host: string | null, port: number];
type SlotsReply = [first: number, last: number, primary: NodeReply, ...replicas: NodeReply[]][];

const MAX_REDIRECTS = 5;
const NODES_ASKED = 3;
/** A visitor waits only this long for a node that has failed before. The attempt to connect goes on. */
const WAIT_FOR_FAILED_NODE_MS = 200;

/** Sends each command to the primary of its slot, and learns of changes from the nodes' redirects. */
export class Cluster {
  readonly #settings: Settings;
  readonly #seed: Server;
  readonly #servers = new Map<string, Server>();
  readonly #failing = new Set<Server>();
  /** The primary of each slot. */
  readonly #owners: Server[] = new Array(16_384);

  constructor(seed: Server, settings: Settings) {
    this.#settings = settings;
    this.#seed = seed;
    this.#servers.set(`${seed.address.host}:${seed.address.port}`, seed);
  }

  /** Learns the slots anew, since a command without keys is never redirected to a node that we have not heard of. */
  async primaries(deadlines: Deadlines): Promise<Route[]> {
    const ask = { ...deadlines, name: 'CLUSTER', parameters: ['SLOTS'] };
    const asked = this.#nodesToAsk()
      .slice(0, NODES_ASKED)
      .map(async (from) => ({ from, ranges: await this.send<SlotsReply>(ask, from) }));
    const { from, ranges } = await Promise.any(asked).catch(({ errors }) => Promise.reject(errors[0]));
    const primaries = ranges.map(([first, last, primary, ...replicas]) => {
      // A replica may be the only node left to tell of a failover.
      for (const replica of replicas) this.#serverAt(replica, from);
      const owner = this.#serverAt(primary, from);
      this.#owners.fill(owner, first, last + 1);
      return owner;
    });
    return [...new Set(primaries)].map((node) => ({ send: (call) => this.send(call, node) }));
  }

  /** `node` is for a command without keys. */
  async send<Reply>(call: Call, node?: Server): Promise<Reply> {
    const slot = new Command(call.name, call.parameters).getSlot() ?? 0;
    let server = node ?? this.#firstStopFor(slot);
    let asking = false;
    for (let redirects = 0; redirects <= MAX_REDIRECTS; redirects++) {
      const sendBy = this.#failing.has(server) ? performance.now() + WAIT_FOR_FAILED_NODE_MS : Infinity;
      try {
        const reply = await server.send<Reply>({ ...call, sendBy: Math.min(call.sendBy, sendBy), asking });
        this.#failing.delete(server);
        return reply;
      } catch (error) {
        const refusal = refusalOf(error);
        if (refusal === undefined || refusal.startsWith('CLUSTERDOWN')) this.#failing.add(server);
        else this.#failing.delete(server);
        // So that the SDK does not skip the whole store for the sake of one node.
        const isPartial = this.#failing.size < this.#servers.size;
        if (refusal === undefined) throw Object.assign(failed(explain(error).problem), { isPartial });
        // A node that redirects has not run the command, so sending it again is safe.
        const [, kind, host = '', port] = /^(MOVED|ASK) \d+ (.*):(\d+)/.exec(refusal) ?? [];
        if (!kind) throw error;
        server = this.#serverAt([host, Number(port)], server);
        asking = kind === 'ASK';
        if (!asking) this.#owners[slot] = server;
      }
    }
    throw failed("the cluster's nodes disagree on which of them has a key");
  }

  /** While a primary is failing its commands go by way of another node, which knows if a replica has taken over. */
  #firstStopFor(slot: number): Server {
    const owner = this.#owners[slot];
    return owner && !this.#failing.has(owner) ? owner : (this.#nodesToAsk()[0] ?? this.#seed);
  }

  /** Shuffled, with the failing ones last. The URL's node is among them, and its name may lead to a new address. */
  #nodesToAsk(): Server[] {
    const shuffled = [...this.#servers.values()].sort(() => Math.random() - 0.5);
    return shuffled.sort((one, other) => Number(this.#failing.has(one)) - Number(this.#failing.has(other)));
  }

  /** A node that gives no host means the one by which `from` was reached. */
  #serverAt([given, port]: NodeReply, from: Server): Server {
    const host = given && given !== '?' ? given : from.address.host;
    const server = this.#servers.get(`${host}:${port}`) ?? new Server({ host, port }, this.#settings);
    this.#servers.set(`${host}:${port}`, server);
    return server;
  }
}
