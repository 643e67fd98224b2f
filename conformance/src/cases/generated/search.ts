// Tries made-up inputs on a site, and shrinks one that fails.

import * as fc from 'fast-check';
import pMap from 'p-map';
import { Mismatch } from '../../run/mismatch.ts';
import { Scene } from '../../run/scene.ts';

const SHRINKING_MS = 5000;
const REQUESTS_AT_ONCE = 12;

interface Finding {
  scene: Scene;
  error: unknown;
}

/** A late answer says nothing about the input, so only a wrong one is worth shrinking. */
const isWrongAnswer = (error: unknown): boolean => error instanceof Mismatch && error.kind !== 'timeout';

/** `check` must hold for `runs` inputs drawn with the run's seed. Each has a scene, and so pages, of its own. */
export async function forAll<Input>(
  t: Scene,
  inputs: fc.Arbitrary<Input>,
  runs: number,
  check: (scene: Scene, input: Input) => Promise<void>,
): Promise<void> {
  async function attempt(input: Input): Promise<Finding | undefined> {
    const scene = new Scene(t.site);
    return check(scene, input).then(
      () => undefined,
      (error) => ({ scene, error }),
    );
  }
  const drawing = { seed: t.site.seed, numRuns: runs, unbiased: true };
  const findings = await inTurns(await fc.sample(inputs, drawing), attempt);
  const first = findings.findIndex(Boolean);
  let smallest = findings[first];
  if (!smallest) return;

  if (isWrongAnswer(smallest.error)) {
    const end = performance.now() + SHRINKING_MS;
    const holds = async (input: Input): Promise<boolean> => {
      const found = performance.now() < end ? await attempt(input) : undefined;
      if (!isWrongAnswer(found?.error)) return true;
      smallest = found;
      return false;
    };
    // Its own error says less than the mismatch that `holds` has kept.
    await fc
      .assert(fc.asyncProperty(inputs, holds), { ...drawing, numRuns: 1, path: String(first) })
      .catch(() => {});
  }
  t.trace.add(`the smallest input found with --seed ${t.site.seed}:`);
  for (const line of smallest.scene.trace.print()) t.trace.add(line);
  t.latest = smallest.scene.latest;
  throw smallest.error;
}

/** As `Promise.all` over `map`, without opening hundreds of connections at once. */
export const inTurns = <Item, Result>(
  items: Item[],
  work: (item: Item) => Promise<Result>,
): Promise<Result[]> => pMap(items, (item) => work(item), { concurrency: REQUESTS_AT_ONCE });

/** The few items, of many, that a provider got wrong. */
export interface Suspects<Item> {
  items: Item[];
  mismatch: Mismatch;
}

/** Tries many items together, which is cheap, and then only the suspects in `t`, whose trace so stays short. */
export async function narrowDown<Item>(
  t: Scene,
  items: Item[],
  find: (scene: Scene, items: Item[]) => Promise<Suspects<Item> | undefined>,
): Promise<void> {
  const suspects = await find(new Scene(t.site), items);
  if (suspects) throw ((await find(t, suspects.items)) ?? suspects).mismatch;
}
