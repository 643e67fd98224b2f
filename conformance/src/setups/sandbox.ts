import { mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import type { CacheProviderFactory, SessionStorage } from '@routecache/sdk';
import type { Options } from '../backends/backend.ts';
import { subjectOf } from '../hosts/sdk.ts';
import type { Subject } from '../site/fetch-app.ts';
import { configOf, type Target } from '../target.ts';
import { sleep } from '../time.ts';
import { SandboxSite } from './site.ts';
import { stub, withOwnStubs } from './stubs.ts';

/** What it takes to start a server. The rest is hidden, since a developer's shell may hold production's credentials. */
const INHERITED = /^(?:PATH|HOME|TMPDIR|XDG_CACHE_HOME|SystemRoot)$/i;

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
  site(options: Options = {}, live: Options = {}): SandboxSite {
    const config = { ...(this.#target.cache ? configOf(this.#target.cache, options) : options), ...live };
    return new SandboxSite(this.#subject.factory as CacheProviderFactory, config);
  }

  /** The same for the session driver. */
  sessions(options: Options = {}, live: Options = {}): SessionStorage {
    const config = this.#target.session ? configOf(this.#target.session, options) : options;
    return this.#subject.driverFactory?.({ ...config, ...live }) as SessionStorage;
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
