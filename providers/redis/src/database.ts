import { Cluster } from './cluster.ts';
import type { Deadlines } from './connection.ts';
import { failed, refusalOf, TOO_OLD } from './errors.ts';
import { Sentinels } from './sentinels.ts';
import { type Route, Server } from './server.ts';
import type { Settings } from './settings.ts';

export interface Database {
  settings: Settings;
  /** What the URL names. */
  entry: Server | Sentinels;
  /** Unset until `discover` has worked. */
  route?: Route;
}

const databases = new Map<string, Database>();

/** The cache and the sessions share their connections when their settings are the same. */
export function databaseFor(settings: Settings): Database {
  const { primaryName, addresses } = settings;
  const key = JSON.stringify(settings);
  const entry = primaryName ? new Sentinels(primaryName, settings) : new Server(addresses[0], settings);
  const database = databases.get(key) ?? { settings, entry };
  databases.set(key, database);
  return database;
}

/** Asks the server what it is. Until that is known each caller asks, so that none waits out another's deadline. */
export async function discover({ entry, settings }: Database, deadlines: Deadlines): Promise<Route> {
  // HELLO is the one way to ask that no ACL can forbid. Some proxies lack it, and they stand for one server.
  const hello = await entry
    .send<unknown[]>({ ...deadlines, name: 'HELLO', parameters: [2] })
    .catch((error) => {
      if (/^ERR unknown command/i.test(refusalOf(error) ?? '')) return [] as unknown[];
      throw error;
    });
  const field = (name: string): string => String(hello[hello.indexOf(name) + 1]);
  const mode = field('mode');
  // Older servers have no HELLO, and show their age by the commands that they lack.
  if (field('version').startsWith('6.0.')) throw failed(TOO_OLD, 'refused');
  if (mode === 'sentinel')
    throw failed('the server is a Sentinel, so write the URL as redis+sentinel://host:port/name', 'refused');
  if (mode !== 'cluster' || entry instanceof Sentinels) return entry;
  const cluster = new Cluster(entry, settings);
  await cluster.primaries(deadlines);
  return cluster;
}
