import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CacheProviderFactory, SessionBackend, SessionStorage } from '@routecache/sdk';
import type { Options } from '../backends/backend.ts';
import { subjectOf } from '../hosts/sdk.ts';
import { watched } from '../parts/seam.ts';
import type { Subject } from '../site/fetch-app.ts';
import type { DriverFactory } from '../site/stage.ts';
import { configOf, type Target } from '../target.ts';
import { sleep } from '../time.ts';
import { SandboxSite } from './site.ts';
import { stub, withOwnStubs } from './stubs.ts';

/** What it takes to start a server. The rest is hidden, since a developer's shell may hold production's credentials. */
const INHERITED = /^(?:PATH|HOME|TMPDIR|XDG_CACHE_HOME|SystemRoot)$/i;

const configFor = (helper: Target['session'], options: Options = {}, live?: Options): Options => ({
  ...(helper ? configOf(helper, options) : options),
  ...live,
});

/** Where a target's set-ups and scenarios run. In it, `process.env` is its own, and may be changed. */
export class Sandbox {
  readonly #target: Target;
  readonly #subject: Subject;
  readonly #stops: (() => unknown)[] = [];

  private constructor(target: Target, subject: Subject) {
    this.#target = target;
    this.#subject = subject;
  }

  static async run(target: Target, work: (sandbox: Sandbox) => Promise<void>): Promise<void> {
    const sandbox = new Sandbox(target, await subjectOf(target));
    const env = Object.entries(process.env).filter(([name]) => INHERITED.test(name));
    await withOwnStubs(async () => {
      stub(process, 'env', Object.fromEntries(env));
      try {
        await work(sandbox);
      } finally {
        for (const stop of sandbox.#stops) await stop();
      }
    });
  }

  /** A site with these options. `live` is added after the helper has run, for what is not JSON. */
  site(options?: Options, live?: Options): SandboxSite {
    return new SandboxSite(
      this.#subject.factory as CacheProviderFactory,
      configFor(this.#target.cache, options, live),
    );
  }

  /** The same for the session driver. Its `backend` is what the author gave to `defineSessionDriver`. */
  sessions(options?: Options, live?: Options): SessionStorage & { backend: Required<SessionBackend> } {
    let backend: unknown;
    const make = watched(
      { onPart: (part) => (backend = part) },
      this.#subject.driverFactory as DriverFactory,
    );
    return Object.assign(make(configFor(this.#target.session, options, live)), { backend }) as never;
  }

  /** Stops a server when the sandbox ends. The last to start is the first to stop. */
  async own<Started extends { stop(): unknown }>(starting: Started | Promise<Started>): Promise<Started> {
    const started = await starting;
    this.defer(() => started.stop());
    return started;
  }

  defer(stop: () => unknown): void {
    this.#stops.unshift(stop);
  }

  /** An empty folder, which goes when the sandbox ends. */
  folder(): string {
    const folder = realpathSync(mkdtempSync(join(tmpdir(), 'kit-')));
    this.defer(() => rmSync(folder, { recursive: true, force: true }));
    return folder;
  }

  /** Replaces a property, such as a platform's global or `Date.now`, for this sandbox alone. */
  stub(owner: object, name: PropertyKey, value: unknown): void {
    stub(owner, name, value);
  }

  /** Tries `check` again while it throws, for about 10 s. It counts attempts, since the clock may be a stub. */
  async eventually(check: () => unknown): Promise<void> {
    for (let attemptsLeft = 200; ; attemptsLeft--) {
      try {
        return void (await check());
      } catch (error) {
        if (attemptsLeft === 0) throw error;
        await sleep(50);
      }
    }
  }
}
