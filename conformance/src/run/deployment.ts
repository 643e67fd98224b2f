import { randomBytes } from 'node:crypto';
import type { InstanceName, SiteSpec } from '../cases/case.ts';
import type { Host, Instance } from '../hosts/host.ts';
import type { Backend, Connection, Options, Promised, Target } from '../target.ts';

/** The kit's site with one set of options, and its instances. */
export class Deployment {
  readonly secret: string = randomBytes(16).toString('hex');
  readonly lagMs: number;
  /** For the random histories. */
  readonly seed: number;
  readonly #target: Target;
  readonly #host: Host;
  readonly #instances = new Map<InstanceName, Instance>();
  #connection: Connection | undefined;

  constructor(target: Target, host: Host, seed: number) {
    this.seed = seed;
    this.lagMs = target.lagMs ?? 0;
    this.#target = target;
    this.#host = host;
  }

  async start(spec: SiteSpec, names: Iterable<InstanceName>, backend: Backend | undefined): Promise<void> {
    this.#connection = await backend?.connect(`routecache-kit-${randomBytes(6).toString('hex')}`);
    const options = { ...this.#connection?.options, ...spec.options };
    // The helper runs once for all the instances, as it does in a build.
    const config = (this.#target.cache ? this.#target.cache(options).config : options) as Options | undefined;
    for (const name of names) {
      const env = this.#connection?.env ?? {};
      this.#instances.set(name, await this.#host.launch({ config, env, secret: this.secret }));
    }
  }

  /** Whether the target has declared that it cannot keep this promise. */
  lacks(promise: Promised): boolean {
    return this.#target.lacks?.[promise] !== undefined;
  }

  has(name: InstanceName): boolean {
    return this.#instances.has(name);
  }

  instance(name: InstanceName): Instance {
    const instance = this.#instances.get(name);
    if (!instance) throw new Error(`The case did not ask for the instance "${name}".`);
    return instance;
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#instances.values()].map((instance) => instance.stop()));
    await this.#connection?.close?.();
  }
}
