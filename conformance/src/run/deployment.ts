import { randomBytes } from 'node:crypto';
import type { Backend, Connection, Options } from '../backends/backend.ts';
import type { InstanceName, SiteSpec } from '../cases/case.ts';
import { behindFront } from '../hosts/fronted.ts';
import type { Host, Instance, InstanceSettings } from '../hosts/host.ts';
import type { Promised, Target } from '../target.ts';

/** The kit's site with one set of options, and its instances. */
export class Deployment {
  readonly secret: string;
  readonly lagMs: number;
  readonly throttleWindowMs: number;
  /** For the random histories. */
  readonly seed: number;
  readonly #target: Target;
  readonly #host: Host;
  readonly #instances = new Map<InstanceName, Instance>();
  readonly #connections: Connection[] = [];

  constructor(target: Target, host: Host, seed: number) {
    this.secret = host.secret ?? randomBytes(16).toString('hex');
    this.seed = seed;
    this.lagMs = target.lagMs ?? 0;
    this.throttleWindowMs = target.throttleWindowMs ?? 0;
    this.#target = target;
    this.#host = host;
  }

  async start(spec: SiteSpec, backend: Backend | undefined): Promise<void> {
    const connection = await this.#connect(backend);
    const build = this.#build(spec, connection);
    for (const name of ['first', ...(spec.instances ?? [])] as const) {
      let settings = build;
      if (name === 'next-build') settings = this.#build(spec, connection);
      if (name === 'other-site') {
        // Only the prefix may keep the two apart, so they get the same `build` if they have one.
        const id = build.config?.build;
        const options = { ...spec.options, ...(id !== undefined && { build: id }) };
        settings = this.#build({ ...spec, options }, await this.#connect(backend));
      }
      const instance = await this.#host.launch(settings);
      this.#instances.set(name, connection.front ? await behindFront(instance, connection.front) : instance);
    }
  }

  get connection(): Connection {
    return this.#connections[0] ?? {};
  }

  /** Whether the target has declared that it cannot keep this promise. */
  lacks(promise: Promised): boolean {
    return this.#target.lacks?.[promise] !== undefined;
  }

  /** The instances whose caches are one. */
  get sharing(): InstanceName[] {
    return this.#target.has?.includes('shared-store') ? ['first', 'second'] : ['first'];
  }

  instance(name: InstanceName): Instance {
    const instance = this.#instances.get(name);
    if (!instance) throw new Error(`The case did not ask for the instance "${name}".`);
    return instance;
  }

  async stop(): Promise<void> {
    await Promise.all([...this.#instances.values()].map((instance) => instance.stop()));
    for (const connection of this.#connections) await connection.close?.();
  }

  async #connect(backend: Backend | undefined): Promise<Connection> {
    const connection = (await backend?.connect(`routecache-kit-${randomBytes(6).toString('hex')}`)) ?? {};
    this.#connections.push(connection);
    return connection;
  }

  /** The helpers run once for all of a build's instances, as they do in a real one. */
  #build(spec: SiteSpec, connection: Connection): InstanceSettings {
    const through = (helper: Target['session'], options: Options): Options | undefined =>
      helper ? (helper(options).config as Options | undefined) : options;
    const patience = spec.outage ? {} : connection.patientOptions;
    return {
      secret: this.secret,
      bare: spec.bare,
      config: through(this.#target.cache, { ...connection.options, ...patience, ...spec.options }),
      sessionConfig: through(this.#target.session, { ...connection.sessionOptions, ...spec.sessionOptions }),
      liveOptions: connection.liveOptions,
      env: connection.env ?? {},
    };
  }
}
