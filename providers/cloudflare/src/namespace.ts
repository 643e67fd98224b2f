import { missingCredential, type OptionRule } from '@routecache/sdk';
import { workersModule } from './workers.ts';

/** The part of a Workers KV binding that this package uses. */
export interface KvNamespace {
  get(key: string, type: 'arrayBuffer'): Promise<ArrayBuffer | null>;
  get(keys: string[]): Promise<Map<string, string | null>>;
  getWithMetadata(
    key: string,
    type: 'arrayBuffer',
  ): Promise<{ value: ArrayBuffer | null; metadata: unknown }>;
  put(
    key: string,
    value: string | Uint8Array,
    options?: { expirationTtl?: number; metadata?: unknown },
  ): Promise<void>;
  delete(key: string): Promise<void>;
  list(options: {
    prefix?: string;
    cursor?: string;
  }): Promise<{ keys: { name: string }[]; list_complete: boolean; cursor?: string }>;
}

/** The one that Astro's Cloudflare adapter provisions. */
const DEFAULT_BINDING = 'SESSION';

const SHORTEST_TTL = 60;
const LONGEST_TTL = 2 ** 31 - 1;

const isName = (value: unknown): boolean => typeof value === 'string' && /^[A-Za-z_$][\w$-]*$/.test(value);

/** Of a Worker's bindings, only KV has this method. */
function isNamespace(value: unknown): value is KvNamespace {
  return typeof (value as Partial<KvNamespace> | null | undefined)?.getWithMetadata === 'function';
}

export const bindingRule: OptionRule = {
  expected: "the name of a KV binding, such as 'SESSION', or outside Astro the namespace itself",
  accepts: (value) => isName(value) || isNamespace(value),
};

/** KV refuses a shorter or longer life, so the true deadline has to be stored with the value. */
export function expirationTtl(seconds: number): number {
  return Math.min(Math.max(Math.ceil(seconds), SHORTEST_TTL), LONGEST_TTL);
}

async function findNamespace(provider: string, name: string): Promise<KvNamespace> {
  const bindings = (await workersModule())?.env;
  const found = bindings?.[name];
  if (isNamespace(found)) return found;
  const problem = bindings
    ? `The Worker has no KV binding named ${name}. Add { "binding": "${name}" } to kv_namespaces in its Wrangler config, or name another in the option \`binding\`.`
    : `The KV binding ${name} exists only inside a Worker. Build the site with @astrojs/cloudflare, or give the factory a namespace in the option \`binding\`.`;
  throw missingCredential(provider, problem);
}

/** The binding's errors have only a text, such as "KV PUT failed: 429 Too Many Requests", and logs never quote it. */
function withStatus(error: unknown): unknown {
  const status = error instanceof Error && /^KV \w+ failed: (\d{3})/.exec(error.message)?.[1];
  // Unlike other 429s, the daily limit does not pass in a second, and must reach the log.
  return status && !/for the day/.test(error.message)
    ? Object.assign(error, { status: Number(status) })
    : error;
}

/** Makes one call to the namespace. If KV refuses it, the error has a `status`. */
export type CallKv = <Reply>(call: (namespace: KvNamespace) => Promise<Reply>) => Promise<Reply>;

/** Looks a name up at first use, since Node runs the factories too, when it loads the config or prerenders. */
export function connectKv(provider: string, binding: string | KvNamespace = DEFAULT_BINDING): CallKv {
  let namespace = binding;
  return async (call) => {
    // The promise is not kept: it would belong to the request that made it, and die with it.
    if (typeof namespace === 'string') namespace = await findNamespace(provider, namespace);
    try {
      return await call(namespace);
    } catch (error) {
      throw withStatus(error);
    }
  };
}
