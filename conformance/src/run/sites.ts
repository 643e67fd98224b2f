// Starts the sites that some cases need, plays the cases on them, and stops them again.
import { inBatches } from '@routecache/sdk';
import pMap from 'p-map';
import type { Case } from '../cases/case.ts';
import { messageOf } from '../errors.ts';
import type { Deployment } from './deployment.ts';
import { type Outcome, play } from './play.ts';
import type { Failure } from './results.ts';
import { type SiteSpec, siteKey } from './site-spec.ts';

const STARTS_AT_ONCE = 3;

export type OnOutcome = (each: Case, outcome: Outcome, durationMs: number) => void;

interface Terms {
  /** With no spec, it starts another plain site. */
  deploy(spec: SiteSpec | undefined): Promise<Deployment>;
  /** Why no case could pass on this site, if so. */
  check(site: Deployment): Promise<Failure | undefined>;
  casesAtOnce: number;
  /** Beside the plain one. */
  sitesAtOnce: number;
}

export class Sites {
  readonly #plain: Deployment;
  readonly #terms: Terms;

  constructor(plain: Deployment, terms: Terms) {
    this.#plain = plain;
    this.#terms = terms;
  }

  async playTogether(cases: Case[], onOutcome: OnOutcome, playOne: typeof play = play): Promise<void> {
    const slowFirst = cases.toSorted((a, b) => Number(b.slow ?? 0) - Number(a.slow ?? 0));
    const bySite = Map.groupBy(slowFirst, ({ site }) => siteKey(site));
    const others = [...bySite.keys()].filter((key) => key !== siteKey());
    const [first = [], ...later] = inBatches(others, this.#terms.sitesAtOnce);
    for (const keys of [[siteKey(), ...first], ...later]) {
      const wave = slowFirst.filter(({ site }) => keys.includes(siteKey(site)));
      await this.#playWave(wave, onOutcome, playOne);
    }
  }

  /** On a new site, since an earlier attempt may have left its own with a broken link. */
  async playAlone(each: Case): Promise<Outcome> {
    const site = await this.#terms.deploy(each.site);
    return play(site, each).finally(() => site.stop());
  }

  /** All its sites start before any case does, so that no case competes with a server's start for the processor. */
  async #playWave(cases: Case[], onOutcome: OnOutcome, playOne: typeof play): Promise<void> {
    const { deploy, check, casesAtOnce } = this.#terms;
    const specs = new Map(cases.map(({ site = {} }) => [siteKey(site), site]));
    specs.delete(siteKey());
    const sites = new Map<string, Deployment>();
    const failures = new Map<string, Failure | undefined>();
    const checks: Promise<unknown>[] = [];
    async function start([key, spec]: [string, SiteSpec]): Promise<void> {
      try {
        const site = await deploy(spec);
        sites.set(key, site);
        // It mostly waits out the backend's lag, so the next site need not wait for it.
        checks.push(check(site).then((failure) => failures.set(key, failure)));
      } catch (error) {
        const options = JSON.stringify(spec.options ?? spec.sessionOptions ?? {});
        failures.set(key, {
          message: `The site did not start with ${options}. ${messageOf(error)}`,
          trace: [],
        });
      }
    }
    await pMap(specs, start, { concurrency: Math.min(STARTS_AT_ONCE, casesAtOnce) });
    await Promise.all(checks);
    const run = async (each: Case): Promise<void> => {
      const [began, key] = [performance.now(), siteKey(each.site)];
      const outcome = failures.get(key) ?? (await playOne(sites.get(key) ?? this.#plain, each));
      onOutcome(each, outcome, Math.round(performance.now() - began));
    };
    await pMap(cases, run, { concurrency: casesAtOnce });
    await Promise.all(Array.from(sites.values(), (site) => site.stop()));
  }
}
