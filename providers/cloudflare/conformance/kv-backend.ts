import type { Backend, Connection } from '@routecache/conformance';
import { importPeer, PATIENT_STORE, startLink, workerdRuntime } from '@routecache/conformance/backends';
import { bindKv, type SharedKv, startSharedKv } from './shared-kv.ts';

async function connect({ origin, namespace }: SharedKv, prefix: string): Promise<Connection> {
  const { createStorage } = await importPeer<typeof import('unstorage')>('unstorage', import.meta.url);
  const former = await importPeer<typeof import('unstorage/drivers/cloudflare-kv-binding')>(
    'unstorage/drivers/cloudflare-kv-binding',
    import.meta.url,
  );
  const proxy = await startLink(origin);
  return {
    // Each call crosses three processes, which on a busy machine can take more than the default second.
    options: { prefix, storeTimeoutMs: 2500 },
    patientOptions: PATIENT_STORE,
    sessionOptions: { prefix },
    env: { KV_ORIGIN: proxy.origin },
    link: proxy.link,
    formerDriver: createStorage({ driver: former.default({ binding: namespace as never, base: prefix }) }),
    async corruptEntries(damage) {
      for (const { name } of (await namespace.list({ prefix: `${prefix}.cache:page:` })).keys) {
        const stored = await namespace.get(name, 'arrayBuffer');
        if (stored) await namespace.put(name, damage(new Uint8Array(stored)));
      }
    },
    close: proxy.stop,
  };
}

/** Each instance is a workerd of its own, whose `SESSION` binding leads through its site's link to one namespace. */
export async function startKvBackend(options: { lagging: boolean }): Promise<Backend> {
  const kv = await startSharedKv(options);
  return {
    connect: (prefix) => connect(kv, prefix),
    runtime: workerdRuntime((env) => bindKv(env.KV_ORIGIN as string)),
    stop: kv.stop,
  };
}
