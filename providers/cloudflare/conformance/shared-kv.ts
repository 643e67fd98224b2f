import { fileURLToPath } from 'node:url';
import { bundleWorker, startWorkerd, type WorkerOptions } from '@routecache/conformance/backends';
import type { KvNamespace } from '@routecache/provider-cloudflare';

/** One of miniflare's KV namespaces, which Workers in other processes can bind. */
export interface SharedKv {
  /** For `bindKv`, directly or through a link. */
  origin: string;
  /** The namespace itself, with no lag and no throttle. */
  namespace: KvNamespace;
  stop(): Promise<void>;
}

export async function startSharedKv({ lagging }: { lagging: boolean }): Promise<SharedKv> {
  const { miniflare, origin, stop } = await startWorkerd({
    ...(await bundleWorker(fileURLToPath(import.meta.resolve('./kv-service.js')))),
    kvNamespaces: ['KV'],
    bindings: { LAGGING: lagging },
  } as WorkerOptions);
  return { origin, namespace: (await miniflare.getKVNamespace('KV')) as unknown as KvNamespace, stop };
}

/** Gives a Worker the shared namespace at `origin`. Each call makes a location, with a read cache of its own. */
export function bindKv(origin: string, binding = 'SESSION'): WorkerOptions {
  const remoteProxyConnectionString = new URL(crypto.randomUUID(), origin);
  return { kvNamespaces: { [binding]: { id: 'shared', remoteProxyConnectionString } } } as WorkerOptions;
}
