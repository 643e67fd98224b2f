import type { StoredSession } from '@routecache/sdk';
import { keyValueModel, markText } from '../parts/key-value-model.ts';
import { checkModel, demand, waitOutLag } from '../parts/model.ts';
import type { Part } from '../parts/parts.ts';
import { sessionModel } from '../parts/session-model.ts';
import { storeModel } from '../parts/store-model.ts';
import { type Found, isNothing, isStored, newKey, newName, newNames, put, TTL } from '../parts/values.ts';
import { NotApplicable, NotJudged } from '../run/mismatch.ts';
import type { Scene } from '../run/scene.ts';
import { limit, until } from '../time.ts';
import { type Case, type CaseDefinition, cases, LONG } from './case.ts';

/** A store that takes this many seconds for milliseconds loses the value within a moment. */
const SHORT_TTL = 100;
/** As many tags as the webhook takes in one purge. */
const MANY_MARKS = 1000;
const CLAIM_MS = LONG * 1000;
const PATIENCE_MS = 4000;
const MONTH = 30 * 24 * 60 * 60;

const usesSessions = ({ group, needs = [] }: Case): boolean =>
  group === 'sessions' || needs.some((need) => need.includes('session'));
const usesStore = ({ group, id }: Case): boolean =>
  group !== 'sessions' && !/^(?:contract|processes)\/session/.test(id);
const usesClaims = ({ needs = [] }: Case): boolean => needs.includes('atomic-claim');

const storeOf = (t: Scene): Part => t.site.parts.store as Part;
const sessionsOf = (t: Scene): Part => t.site.parts.sessions as Part;

export function withMethod(part: Part, method: string): Part {
  if (!part.methods.includes(method)) throw new NotApplicable('optional-method');
  return part;
}

/** Each call must reject, or at least not resolve, while the link to the backend is cut. */
async function rejectsInOutage(t: Scene, part: Part, calls: [string, ...unknown[]][]): Promise<void> {
  if (!t.site.hasBackendLink) {
    const isShared = t.site.has(part.kind === 'session-backend' ? 'shared-sessions' : 'shared-store');
    if (!isShared || t.site.lacks('link')) throw new NotApplicable('backend-link');
    throw new NotJudged(
      'Not checked: that the methods throw when their backend fails. To check it, return a `link` from `connect()`, or say why there is none in `lacks.link`.',
    );
  }
  t.setLink('refused');
  const resolves = ([method, ...given]: (typeof calls)[number]): Promise<boolean> =>
    limit(1000, part.call(method, ...given), () => new Error('It is still trying.')).then(
      () => true,
      () => false,
    );
  const swallower = calls[(await Promise.all(calls.map(resolves))).indexOf(true)]?.[0];
  t.setLink(undefined);
  demand(!swallower, `\`${swallower}()\` resolved while its backend was cut off. It must throw.`);
}

/** A value and a mark with this `ttl` are still there after a moment. `problem` ends the sentence if one is not. */
async function keepsFor(t: Scene, ttl: number, problem: string): Promise<void> {
  const { keyValue } = t.site.parts;
  const [key, mark] = [newKey(storeOf(t)), newName()];
  await put(storeOf(t), key, [1], [newName()], ttl);
  await keyValue?.call('writeMarks', [mark], ttl, markText);
  await t.wait(1.5 * SHORT_TTL + t.site.lagMs);
  const lost = (method: string): string => `What \`${method}()\` got with a \`ttl\` of ${problem}`;
  demand(await isStored(storeOf(t), key), lost(keyValue ? 'set' : 'write'));
  if (keyValue) demand(!!(await keyValue.call<string[]>('readMarks', [mark]))[0], lost('writeMarks'));
}

const checks: Record<string, CaseDefinition> = {
  'key-value': {
    expects:
      "A key-value backend's `get` and `readMarks` show just what `set`, `delete` and `writeMarks` did.",
    why: 'Every page and every purge rests on these five methods.',
    needs: ['key-value-part'],
    blocks: usesStore,
    run: (t) => checkModel(t, keyValueModel(t, t.site.parts.keyValue as Part)),
  },
  store: {
    expects:
      "A store's `read` shows just what `write`, `delete` and `purge` did, and a late `write` is refused.",
    why: 'Every page and every purge rests on these four methods.',
    needs: ['store-part'],
    blocks: usesStore,
    run: (t) => checkModel(t, storeModel(t, storeOf(t), ['purge'])),
  },
  ttl: {
    expects: 'A store keeps a value, and a key-value backend a mark, for `ttl` seconds.',
    why: 'Many clients count in milliseconds. Pages would vanish, and purges be forgotten.',
    needs: ['store-part'],
    blocks: usesStore,
    run: (t) => keepsFor(t, SHORT_TTL, `${SHORT_TTL} was gone in a moment. A \`ttl\` is in seconds.`),
  },
  'long-ttl': {
    expects: 'A store keeps a value, and a key-value backend a mark, whose `ttl` is 30 days.',
    why: 'In milliseconds that overflows 32 bits. Long-lived pages would vanish, and every purge be forgotten.',
    needs: ['store-part'],
    blocks: usesStore,
    run: (t) => keepsFor(t, MONTH, '30 days was gone in a moment.'),
  },
  namespaces: {
    expects: "A store's values and purges stay under its `namespace`.",
    why: "Two sites on one backend would purge each other's pages, and so would the kit's.",
    needs: ['store-part', 'shared-store'],
    site: { apart: 'contract-namespaces', instances: ['other-site'] },
    blocks: usesStore,
    async run(t) {
      const [ours, others] = [storeOf(t), t.site.openOtherSite().store as Part];
      const [key, marks] = [newKey(ours), [newName()]];
      const [write, purge] = t.site.parts.keyValue ? ['set', 'writeMarks'] : ['write', 'purge'];
      await put(ours, key, [1], marks);
      await waitOutLag(t);
      demand(!(await isStored(others, key)), `\`${write}()\` left the \`namespace\` out of a key.`);
      await others.call('purge', marks);
      await waitOutLag(t);
      demand(await isStored(ours, key), `\`${purge}()\` left the \`namespace\` out of a mark.`);
    },
  },
  'many-marks': {
    expects: `A purge of ${MANY_MARKS} marks reaches the values of each.`,
    why: 'A backend takes only so many in one call, and the rest would be dropped without a word.',
    needs: ['store-part'],
    async run(t) {
      const store = storeOf(t);
      const marks = newNames(MANY_MARKS);
      const probes = [0, 100, 128, 256, 500, 512, 998, 999].map((index) => ({ index, key: newKey(store) }));
      for (const { index, key } of probes) await put(store, key, [1], marks.slice(index, index + 1));
      await store.call('purge', marks);
      await waitOutLag(t);
      const method = t.site.parts.keyValue ? 'writeMarks' : 'purge';
      for (const { index, key } of probes)
        demand(!(await isStored(store, key)), `\`${method}()\` missed mark ${index + 1} of ${MANY_MARKS}.`);
    },
  },
  'soft-purge': {
    expects: '`softPurge` makes values stale, refuses late writes, and brings back nothing that was purged.',
    why: 'A page would stay fresh, or one that was taken down would return.',
    needs: ['store-part'],
    blocks: ({ needs = [] }) => needs.includes('soft-purge'),
    run: async (t) =>
      checkModel(t, storeModel(t, withMethod(storeOf(t), 'softPurge'), ['purge', 'softPurge'])),
  },
  claim: {
    expects: '`claim` is true for one caller, until `ttlMs` have passed or `release` is called.',
    why: 'Instances would all render one page, or none would.',
    needs: ['store-part', 'atomic-claim'],
    blocks: usesClaims,
    async run(t) {
      const store = withMethod(storeOf(t), 'claim');
      const [key, brief] = [newKey(store), newKey(store)];
      const claim = (name = key, ms = CLAIM_MS): Promise<boolean> => store.call('claim', name, ms);
      const { length } = (await Promise.all(Array.from({ length: 8 }, () => claim()))).filter(Boolean);
      demand(length === 1, `\`claim()\` was true for ${length} of 8 callers at once.`);
      demand(!(await claim()), '`claim()` was true for a key that is claimed.');
      demand(await claim(brief, 100), '`claim()` was false for a key that nobody has claimed.');
      demand(await until(PATIENCE_MS, () => claim(brief), 50), '`claim()` outlasted its `ttlMs` by seconds.');
      if (!store.methods.includes('release')) return;
      await store.call('release', key);
      const method = t.site.parts.keyValue ? 'endClaim' : 'release';
      demand(await until(PATIENCE_MS, claim, 50), `\`${method}()\` left the claim in place.`);
    },
  },
  'write-releases': {
    expects: "A store that has `release` ends a key's claim when it writes the key, or refuses to.",
    why: 'After the next purge, every instance would wait for a render that ended long ago.',
    needs: ['store-part', 'atomic-claim'],
    blocks: usesClaims,
    async run(t) {
      const store = withMethod(withMethod(storeOf(t), 'claim'), 'release');
      const [written, refused, marks] = [newKey(store), newKey(store), [newName()]];
      const claim = (key: string): Promise<boolean> => store.call('claim', key, CLAIM_MS);
      const isFreed = (key: string): Promise<boolean> => until(PATIENCE_MS, () => claim(key), 50);
      const blame = t.site.parts.keyValue ? '`endClaim()`' : '`write()`';
      await Promise.all([claim(written), claim(refused)]);
      const { stamp } = await store.call<Found>('read', refused);
      await put(store, written, [1], marks);
      const { value } = await store.call<Found>('read', written);
      demand(await isFreed(written), `${blame} kept the claim on a key that was written.`);
      await store.call('purge', marks);
      await waitOutLag(t);
      await store.call('write', refused, value ?? Uint8Array.of(1), { marks, stamp, ttl: TTL });
      demand(await isFreed(refused), `${blame} kept the claim on a key whose write was refused.`);
    },
  },
  errors: {
    expects:
      "A store's purge and delete, and a key-value backend's `readMarks`, throw when its backend fails.",
    why: 'A purge that failed would look done, and nobody would try it again.',
    needs: ['store-part'],
    site: { apart: 'contract-errors', outage: true },
    async run(t) {
      const { keyValue } = t.site.parts;
      const [key, marks] = [newKey(storeOf(t)), [newName()]];
      await put(storeOf(t), key, [1], marks);
      await rejectsInOutage(t, keyValue ?? storeOf(t), [
        keyValue ? ['writeMarks', marks, TTL, markText] : ['purge', marks],
        ['delete', key],
        ...(keyValue ? [['readMarks', marks] as [string, string[]]] : []),
      ]);
    },
  },
  sessions: {
    expects: "A session backend's `get` shows just what `set`, `replace` and `delete` did.",
    why: 'Every sign-in and sign-out rests on these methods.',
    needs: ['session-part'],
    blocks: usesSessions,
    run: (t) => checkModel(t, sessionModel(t, sessionsOf(t))),
  },
  'session-expiry': {
    expects: 'A session backend gives `expiresAt` back, or else deletes the record then and no sooner.',
    why: 'Sessions would never end.',
    needs: ['session-part'],
    blocks: ({ id }) => id === 'sessions/ttl-option',
    async run(t) {
      const backend = sessionsOf(t);
      const [brief, long] = [0, 1].map(() => t.site.sessionKey(crypto.randomUUID()));
      const expiresAt = Date.now() + 300;
      await backend.call('set', brief, 'a', expiresAt);
      await backend.call('set', long, 'a', Date.now() + LONG * 1000);
      await waitOutLag(t);
      async function ends(): Promise<boolean> {
        const found = await backend.call<StoredSession | undefined>('get', brief);
        return isNothing(found) || found?.expiresAt === expiresAt;
      }
      demand(
        await until(PATIENCE_MS, ends, 100),
        '`get()` returned an expired record without the `expiresAt` that `set()` got.',
      );
      demand(!isNothing(await backend.call('get', long)), '`set()` lost a record before its `expiresAt`.');
    },
  },
  'session-swap': {
    expects: '`swap` writes only over the record that `get` gave, and of those that race, for just one.',
    why: "Of two requests that overlap, one would lose its change, or undo the other's sign-out.",
    needs: ['session-part', 'conditional-write'],
    async run(t) {
      const backend = sessionsOf(t);
      if (!backend.methods.includes('swap')) throw new NotApplicable('optional-method');
      const key = t.site.sessionKey(crypto.randomUUID());
      const get = (): Promise<StoredSession | undefined> => backend.call('get', key);
      const expiresAt = Date.now() + LONG * 1000;
      await backend.call('set', key, 'a', expiresAt);
      const kept = (await get())?.expiresAt;
      await backend.call('delete', key);
      const swap = (found: StoredSession | undefined, text: string): Promise<boolean> =>
        backend.call('swap', key, found, text, expiresAt);
      let found: StoredSession | undefined;
      for (const round of ['new', 'changed']) {
        const texts = Array.from({ length: 6 }, (_, index) => `${round} ${index}`);
        const results = await Promise.all(texts.map((text) => swap(found, text)));
        const winners = texts.filter((_, index) => results[index]);
        demand(winners.length === 1, `\`swap()\` resolved true for ${winners.length} of 6 calls that raced.`);
        found = await get();
        demand(found?.text === winners[0], '`swap()` wrote for a call that it resolved false.');
        demand(found?.expiresAt === kept, '`swap()` wrote another `expiresAt` than it got.');
      }
      await backend.call('delete', key);
      demand(
        !(await swap(found, 'back')) && isNothing(await get()),
        '`swap()` brought a deleted record back.',
      );
    },
  },
  'session-long-life': {
    expects: 'A session backend keeps a record whose `expiresAt` is 30 days or a year away.',
    why: 'That is the default, and in milliseconds it overflows 32 bits, which would sign everyone out.',
    needs: ['session-part'],
    async run(t) {
      for (const days of [30, 365]) {
        const key = t.site.sessionKey(crypto.randomUUID());
        await sessionsOf(t).call('set', key, 'a', Date.now() + days * 86_400_000);
        await waitOutLag(t);
        await t.wait(50);
        const found = await sessionsOf(t).call<StoredSession | undefined>('get', key);
        demand(
          !!found && (found.expiresAt ?? Infinity) > Date.now(),
          `\`set()\` lost a record that was to last ${days} days.`,
        );
        await sessionsOf(t).call('delete', key);
      }
    },
  },
  'session-keys': {
    expects: '`keys` lists just the keys that start with its prefix, which is text and no pattern.',
    why: "Clearing one site's sessions would sign out another's.",
    needs: ['session-part'],
    async run(t) {
      const backend = sessionsOf(t);
      const root = t.site.sessionKey(newName());
      // Wildcards of SQL, of globs and of regular expressions. Each would match the first.
      const prefixes = ['axb', 'a_b', 'a%b', 'a*b', 'a?b', 'a.b', 'a[x]b'];
      const keyOf = (prefix: string): string => `${root}${prefix}:${root.slice(-4)}`;
      for (const prefix of prefixes) await backend.call('set', keyOf(prefix), 'a', Date.now() + LONG * 1000);
      await waitOutLag(t);
      for (const prefix of prefixes) {
        const listed = await backend.call<string[]>('keys', `${root}${prefix}:`);
        const stray = listed.find((key) => key !== keyOf(prefix))?.replace(root, '…');
        demand(!stray, `\`keys()\` listed "${stray}" for the prefix "…${prefix}:". A prefix is no pattern.`);
        demand(listed.length > 0, `\`keys()\` left out a key that starts with "…${prefix}:".`);
      }
    },
  },
  'session-case': {
    expects: 'A session backend keeps keys apart that differ only in letter case.',
    why: "A site may choose its sessions' ids, and one visitor would get another's.",
    needs: ['session-part'],
    async run(t) {
      const root = t.site.sessionKey(newName());
      await sessionsOf(t).call('set', `${root}a`, 'a', Date.now() + LONG * 1000);
      await waitOutLag(t);
      demand(
        isNothing(await sessionsOf(t).call('get', `${root}A`)),
        '`get()` ignored the letter case of its key.',
      );
    },
  },
  'session-errors': {
    expects: "A session backend's methods throw when it fails.",
    why: 'An outage would sign visitors out, and a sign-out that failed would look done.',
    needs: ['session-part'],
    site: { apart: 'contract-session-errors', outage: true },
    async run(t) {
      const key = t.site.sessionKey(crypto.randomUUID());
      await sessionsOf(t).call('get', key);
      await rejectsInOutage(t, sessionsOf(t), [
        ['get', key],
        ['set', key, 'a', Date.now() + LONG * 1000],
        ['delete', key],
      ]);
    },
  },
};

/** These call the methods that an author gave to the SDK's builders, with no site in between. */
export const contract: Case[] = cases('contract', 'strict', checks).map((each) => ({
  site: { apart: 'contract' },
  first: true,
  ...each,
}));
