import { Cluster } from './cluster.ts';
import type { Deadlines } from './connection.ts';
import { refusalOf } from './errors.ts';
import { Server } from './server.ts';
import type { Settings } from './settings.ts';

/** What a URL leads to: a single server, or a cluster. */
export class Database {
  static readonly #all = new Map<string, Database>();
  readonly #settings: Settings;
  readonly #server: Server;
  #found: Server | Cluster | undefined;

  /** The cache and the sessions share their connections when their settings are the same. */
  static for(settings: Settings): Database {
    const key = JSON.stringify(settings);
    const database = Database.#all.get(key) ?? new Database(settings);
    Database.#all.set(key, database);
    return database;
  }

  private constructor(settings: Settings) {
    this.#settings = settings;
    this.#server = new Server({ host: settings.host, port: settings.port }, settings);
  }

  /** Until it is known, each caller asks for itself, so that none waits out another's deadline. */
  async find(deadlines: Deadlines): Promise<Server | Cluster> {
    const found = this.#found ?? (await this.#discover(deadlines));
    this.#found ??= found;
    return this.#found;
  }

  async #discover(deadlines: Deadlines): Promise<Server | Cluster> {
    // HELLO is the one way to ask that no ACL can forbid. Some proxies lack it, and they stand for one server.
    const hello = await this.#server
      .send<unknown[]>({ ...deadlines, name: 'HELLO', parameters: [2] })
      .catch((error): unknown[] => {
        if (/^ERR unknown command/i.test(refusalOf(error) ?? '')) return [];
        throw error;
      });
    if (hello[hello.indexOf('mode') + 1] !== 'cluster') return this.#server;
    const cluster = new Cluster(this.#server, this.#settings);
    await cluster.learnSlots(deadlines);
    return cluster;
  }
}
