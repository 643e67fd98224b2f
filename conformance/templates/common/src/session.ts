import { defineSessionDriver, option, type SessionFactory, type SessionOptions } from '@routecache/sdk';
import { open } from './database.js';

export interface DriverOptions extends SessionOptions {
  /** The database's file. Default: `routecache.sqlite`. */
  file?: string;
}

/** Keeps sessions apart from whatever else the table holds. */
const START = 'session/';

const driver: SessionFactory<DriverOptions> = defineSessionDriver<DriverOptions>({
  name: '{{provider}}',
  options: { file: option.text },
  backend: ({ file }) => ({
    async get(key) {
      const row = open(file)
        .prepare('SELECT value, expires FROM records WHERE key = ?')
        .get(START + key);
      if (!row) return undefined;
      const { value, expires } = row as { value: Uint8Array; expires: number | null };
      return { text: Buffer.from(value).toString(), expiresAt: expires ?? undefined };
    },
    async set(key, text, expiresAt) {
      open(file)
        .prepare('REPLACE INTO records (key, expires, value) VALUES (?, ?, ?)')
        .run(START + key, expiresAt ?? null, Buffer.from(text));
    },
    // One statement, so that a slow request cannot undo a sign-out in another process.
    async replace(key, text, expiresAt) {
      open(file)
        .prepare('UPDATE records SET expires = ?, value = ? WHERE key = ?')
        .run(expiresAt ?? null, Buffer.from(text), START + key);
    },
    async delete(key) {
      open(file)
        .prepare('DELETE FROM records WHERE key = ?')
        .run(START + key);
    },
    keys: (prefix) =>
      open(file)
        .prepare('SELECT key FROM records WHERE instr(key, ?) = 1')
        .all(START + prefix)
        .map(({ key }) => String(key).slice(START.length)),
  }),
});

export default driver;
