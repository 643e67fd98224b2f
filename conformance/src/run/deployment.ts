import { randomBytes } from 'node:crypto';
import type { Backend, Connection, Options } from '../backends/backend.ts';
import { Link } from '../backends/link.ts';
import { behindFront, behindNodeFront } from '../hosts/fronted.ts';
import type { Host, Instance, InstanceSettings } from '../hosts/host.ts';
import { closeParts, type Parts } from '../parts/parts.ts';
import { configOf, hasCache, hasSessions, type Offered, type Promised, type Target } from '../target.ts';
import { NotJudged } from './mismatch.ts';
import type { InstanceName, SiteSpec } from './site-spec.ts';
import type { OnThrown } from './thrown.ts';

const NO_OTHER_PROCESS =
  'Not checked: that processes share the store. To check it, give the target helpers in place of factories, and `processOptions` beside any `liveOptions`.';

const newPrefix = (): string => `routecache-kit-${randomBytes(6).toString('hex')}`;

/** Under the user's own prefix, if there is one, as that may be all that their credentials can reach. */
const withPrefix = (config: Options | undefined, prefix: string): Options => ({
  ...config,
  prefix: config?.prefix ? `${config.prefix}-${prefix}` : prefix,
});

/** A provider that cannot keep `bypass.cookies` refuses it. The cases about the rest of such a site still run. */
function withoutBypassCookies(options: Options | undefined): Options | undefined {
  if (!options?.bypass) return options;
  const { cookies: _, ...bypass } = options.bypass as Options;
  return { ...options, bypass };
}

/** The kit's site with one set of options, and its instances. */
export class Deployment {
  readonly secret: string;
  readonly lagMs: number;
  readonly clockMs: number;
  readonly throttleWindowMs: number;
  /** For the random histories. */
  readonly seed: number;
  readonly target: Target;
  readonly #host: Host;
  readonly #instances = new Map<InstanceName, Instance>();
  readonly #connections: Connection[] = [];
  readonly #onThrown: OnThrown | undefined;
  /** All that have been opened, some of which hold connections. */
  readonly #opened: Parts[] = [];
  #parts: Parts | undefined;
  #settings: InstanceSettings | undefined;
  #otherSite: InstanceSettings | undefined;
  #seamLink: Link | undefined;

  /** Which parts the provider has, which is the same for all of a run's sites. */
  #known: Parts | undefined;

  constructor(target: Target, host: Host, seed: number, known?: Parts, onThrown?: OnThrown) {
    this.#onThrown = onThrown;
    this.#known = known;
    this.secret = host.secret ?? randomBytes(16).toString('hex');
    this.seed = seed;
    this.lagMs = target.lagMs ?? 0;
    this.clockMs = target.clockMs ?? 0;
    this.throttleWindowMs = target.throttleWindowMs ?? 0;
    this.target = target;
    this.#host = host;
  }

  async start(spec: SiteSpec, backend: Backend | undefined): Promise<void> {
    const connection = await this.#connect(backend);
    this.#known ??= this.#open(this.#build(spec, connection));
    if (!connection.link && this.#isLinkable(this.#known)) this.#seamLink = new Link();
    const prefix = backend ? undefined : newPrefix();
    const build = this.#build(spec, connection, prefix);
    this.#settings = build;
    for (const name of ['first', ...(spec.instances ?? [])] as const) {
      let settings = build;
      if (name === 'next-build') settings = this.#build(spec, connection, prefix);
      if (name === 'other-site') {
        // Only the prefix may keep the two apart, so they get the same `build` if they have one.
        const id = build.config?.build;
        const options = { ...spec.options, ...(id !== undefined && { build: id }) };
        settings = this.#build({ ...spec, options }, await this.#connect(backend), prefix && newPrefix());
        this.#otherSite = settings;
      }
      let instance = await (name === 'other-process'
        ? this.#launchApart(settings)
        : this.#host.launch(settings));
      if (!instance) continue;
      if (spec.nodeFront) instance = await behindNodeFront(instance);
      this.#instances.set(name, connection.front ? await behindFront(instance, connection.front) : instance);
    }
  }

  get connection(): Connection {
    const [connection = {}] = this.#connections;
    return this.#seamLink ? Object.assign(Object.create(connection), { link: this.#seamLink }) : connection;
  }

  /** The link is the target's own, so breaking it also shows what the author's methods make of an error. */
  get hasBackendLink(): boolean {
    return this.#connections[0]?.link !== undefined;
  }

  /** What the author gave to the SDK's builders, on this site's backend. */
  get parts(): Parts {
    this.#parts ??= this.#open(this.#settings as InstanceSettings);
    return this.#parts;
  }

  /** The same for the instance `other-site`, made anew. */
  openOtherSite(): Parts {
    return this.#open(this.#otherSite as InstanceSettings);
  }

  /** The key under which the driver would hand a session to its backend. */
  sessionKey(id: string): string {
    const prefix = this.#settings?.sessionConfig?.prefix;
    return prefix ? `${prefix}:${id}` : id;
  }

  /** Whether the target has declared that it cannot keep this promise. */
  lacks(promise: Promised | 'link'): boolean {
    return this.target.lacks?.[promise] !== undefined;
  }

  has(offer: Offered): boolean {
    return this.target.has?.includes(offer) ?? false;
  }

  /** The instances whose caches are one. */
  get sharing(): InstanceName[] {
    return this.target.has?.includes('shared-store') ? ['first', 'second'] : ['first'];
  }

  instance(name: InstanceName): Instance {
    const instance = this.#instances.get(name);
    if (!instance && name === 'other-process') throw new NotJudged(NO_OTHER_PROCESS);
    if (!instance) throw new Error(`The case did not ask for the instance "${name}".`);
    return instance;
  }

  /** It may be called again. */
  async stop(): Promise<void> {
    const instances = [...this.#instances.values()];
    this.#instances.clear();
    await Promise.all([
      ...instances.map((instance) => instance.stop()),
      ...this.#opened.splice(0).map(closeParts),
    ]);
    for (const connection of this.#connections.splice(0)) await connection.close?.();
  }

  #open(settings: InstanceSettings): Parts {
    const parts = this.#host.open?.(settings) ?? {};
    this.#opened.push(parts);
    return parts;
  }

  async #connect(backend: Backend | undefined): Promise<Connection> {
    const connection = (await backend?.connect(newPrefix())) ?? {};
    this.#connections.push(connection);
    return connection;
  }

  /** A link must cut off all that the target has. A store of entries is in the process, and has no outages. */
  #isLinkable({ store, sessions }: Parts): boolean {
    const reachesCache = !hasCache(this.target) || store?.kind === 'byte-store';
    return reachesCache && (!hasSessions(this.target) || sessions !== undefined);
  }

  async #launchApart(settings: InstanceSettings): Promise<Instance | undefined> {
    if (!this.#host.launchApart) return this.#host.launch(settings);
    const { liveOptions, processOptions } = this.connection;
    if (liveOptions && !processOptions) return undefined;
    return this.#host.launchApart({
      ...settings,
      liveOptions: processOptions,
      seamLink: undefined,
      onThrown: undefined,
    });
  }

  /**
   * The helpers run once for all of a build's instances, as they do in a real one. With no backend to keep sites
   * apart, `prefix` does, where the SDK's builders are known to take one.
   */
  #build(spec: SiteSpec, connection: Connection, prefix?: string): InstanceSettings {
    const through = (helper: Target['session'], options: Options): Options | undefined =>
      helper ? configOf(helper, options) : options;
    const patience = spec.outage ? {} : connection.patientOptions;
    const options = this.lacks('cookie-bypass') ? withoutBypassCookies(spec.options) : spec.options;
    const config = through(this.target.cache, { ...connection.options, ...patience, ...options });
    const sessionConfig = through(this.target.session, {
      ...connection.sessionOptions,
      ...spec.sessionOptions,
    });
    const { store, sessions } = this.#known ?? {};
    return {
      secret: this.secret,
      bare: spec.bare,
      beforeCache: spec.beforeCache,
      config: prefix && store?.kind === 'byte-store' ? withPrefix(config, prefix) : config,
      sessionConfig: prefix && sessions ? withPrefix(sessionConfig, prefix) : sessionConfig,
      seamLink: this.#seamLink,
      onThrown: spec.outage || spec.apart ? undefined : this.#onThrown,
      liveOptions: connection.liveOptions,
      env: connection.env ?? {},
    };
  }
}
