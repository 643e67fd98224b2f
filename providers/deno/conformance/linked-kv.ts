import type { Link } from '@routecache/conformance/backends';
import type { Kv } from '#src/kv';

/** The same database, with each read and each commit passing through `link`. */
export function linkedKv(kv: Kv, link: Pick<Link, 'pass'>): Kv {
  return {
    get: (key) => link.pass(() => kv.get(key)),
    getMany: (keys) => link.pass(() => kv.getMany(keys)),
    async *list(selector, options) {
      yield* await link.pass(async () => {
        const entries = [];
        for await (const entry of kv.list(selector, options)) entries.push(entry);
        return entries;
      });
    },
    atomic() {
      const operation = kv.atomic();
      const commit = operation.commit.bind(operation);
      return Object.assign(operation, { commit: () => link.pass(commit) });
    },
  };
}
