import { demand, waitOutLag } from '../parts/model.ts';
import type { Part } from '../parts/parts.ts';
import { type Found, holdsBytes, isNothing, newName, newNames, TTL } from '../parts/values.ts';
import type { Scene } from '../run/scene.ts';
import { type Case, cases, LONG } from './case.ts';
import { withMethod } from './contract.ts';
import { sharesSessionsWith } from './records.ts';

const OTHER = 'other-process';
/** A race is played in rounds. A slow backend gets fewer, as its races are also wider. */
const ROUNDS = { least: 2, most: 40, forMs: 700 };

function bothStores(t: Scene): [here: Part, there: Part] {
  return [t.site.parts.store as Part, t.site.instance(OTHER).parts?.store as Part];
}

async function inRounds(round: (index: number) => Promise<void>): Promise<void> {
  const deadline = performance.now() + ROUNDS.forMs;
  for (let index = 0; index < ROUNDS.most && (index < ROUNDS.least || performance.now() < deadline); index++)
    await round(index);
}

const readAll = (store: Part, keys: string[]): Promise<Found[]> =>
  store.each(
    'read',
    keys.map((key) => [key]),
  );

/** The arguments of a write of each key, with the stamp of a read that is made now. The keys take the marks in turn. */
async function writesOf(
  store: Part,
  keys: string[],
  bytes: Uint8Array,
  marks: string[],
): Promise<unknown[][]> {
  const found = await readAll(store, keys);
  return keys.map((key, index) => [
    key,
    bytes,
    { marks: [marks[index % marks.length]], stamp: found[index]?.stamp, ttl: TTL },
  ]);
}

export const processes: Case[] = cases('processes', 'strict', {
  pages: {
    expects: 'A page that one process stored is served by another, and a purge in either holds in both.',
    why: 'A store that is shared only within a process leaves old pages on every other server.',
    needs: ['runtime', 'shared-store'],
    blocks: ({ group, needs = [] }) => group === 'processes' && needs.includes('shared-store'),
    async run(t) {
      const old = await t.cached(t.taggedPage());
      await t.kept(old, { on: OTHER });
      await t.purge({ tags: t.tag('a') }, OTHER);
      const next = await t.cached(old.page);
      await t.kept(next, { on: OTHER });
      await t.purge({ tags: t.tag('a') });
      await t.rendered(old.page, { on: OTHER });
    },
  },
  sessions: {
    expects: 'A session that one process wrote or removed is so in another.',
    why: "A visitor's next request may reach any server.",
    needs: ['sessions', 'shared-sessions'],
    run: (t) => sharesSessionsWith(t, OTHER),
  },
  claims: {
    expects: 'When two processes claim a key at once, `claim` is true in just one.',
    why: 'A claim that looks and then sets is atomic only within a process.',
    needs: ['shared-store', 'store-part', 'atomic-claim'],
    async run(t) {
      withMethod(t.site.parts.store as Part, 'claim');
      const [here, there] = bothStores(t);
      await inRounds(async () => {
        // Both go through the keys in order. A lost claim is the quicker, so whoever is behind catches up.
        const calls = newNames(100).map((key) => [key, LONG * 1000]);
        const [theirs, ours] = await Promise.all([
          there.each<boolean>('claim', calls),
          here.each<boolean>('claim', calls),
        ]);
        for (const [index, won] of ours.entries()) {
          demand(
            !(won && theirs[index]),
            '`claim()` was true in two processes at once. It must be one atomic step.',
          );
          demand(Boolean(won || theirs[index]), '`claim()` was true in neither of two processes.');
        }
      });
    },
  },
  writes: {
    expects:
      "When two processes write a key at once, both then read one of the values whole, under that value's marks.",
    why: 'A page would be made of two renders, or be out of reach of its own tags.',
    needs: ['shared-store', 'store-part'],
    async run(t) {
      const [here, there] = bothStores(t);
      const [ours, theirs] = [new Uint8Array(3000).fill(1), new Uint8Array(2000).fill(2)];
      await inRounds(async (round) => {
        const [keys, ourMark, theirMark] = [newNames(12), newName(), newName()];
        const [ourWrites, theirWrites] = await Promise.all([
          writesOf(here, keys, ours, [ourMark]),
          writesOf(there, keys, theirs, [theirMark]),
        ]);
        await Promise.all([there.each('write', theirWrites), here.each('write', ourWrites)]);
        await waitOutLag(t);
        const [seenThere, seenHere] = await Promise.all([readAll(there, keys), readAll(here, keys)]);
        for (const [index, { value }] of seenHere.entries()) {
          const isWhole = (bytes: Uint8Array): boolean =>
            holdsBytes(here, value, bytes) && holdsBytes(there, seenThere[index]?.value, bytes);
          const isGone = isNothing(value) && isNothing(seenThere[index]?.value);
          demand(
            isGone || isWhole(ours) || isWhole(theirs),
            'After `write()` in two processes at once, they did not both read one of the two values.',
          );
        }
        const [mark, bytes] = round % 2 ? [ourMark, ours] : [theirMark, theirs];
        await here.call('purge', [mark]);
        await waitOutLag(t);
        demand(
          !(await readAll(there, keys)).some(({ value }) => holdsBytes(there, value, bytes)),
          "After `write()` in two processes at once, one's value was kept under the other's marks.",
        );
      });
    },
  },
  purges: {
    expects: 'A write in one process never outlives a purge in another that came after its stamp.',
    why: 'A page that was rendered from old data would stay until it expires.',
    needs: ['shared-store', 'store-part', 'purge-during-render'],
    async run(t) {
      const [here, there] = bothStores(t);
      await inRounds(async (round) => {
        const [writer, purger] = round % 2 ? [here, there] : [there, here];
        const [keys, marks] = [newNames(12), newNames(12)];
        const writes = await writesOf(writer, keys, Uint8Array.of(1), marks);
        const purges = marks.map((mark) => [[mark]]);
        // One purge is surely over before its write, and the others race theirs.
        await purger.each('purge', purges.slice(-1));
        await Promise.all([writer.each('write', writes), purger.each('purge', purges.slice(0, -1))]);
        await waitOutLag(t);
        const found = await Promise.all([readAll(there, keys), readAll(here, keys)]);
        demand(
          found.flat().every(({ value }) => isNothing(value)),
          '`write()` kept a value, though another process had purged its mark since its stamp.',
        );
      });
    },
  },
}).map((each) => ({
  ...each,
  first: true,
  site: { apart: 'processes', instances: [OTHER] },
  async run(t) {
    // Before any request, as this throws where there is no second process.
    t.site.instance(OTHER);
    await each.run(t);
  },
}));
