import { randomUUID } from 'node:crypto';
import type { Answer } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { SessionStep } from '../site/protocol.ts';
import { type Case, cases } from './case.ts';
import { holds, recordOf, stored } from './records.ts';

export const MEGABYTE: number = 1024 * 1024;

/** A record of exactly so many bytes of UTF-8, and a third as many characters. */
export function recordOfSize(bytes: number): string {
  const room = bytes - Buffer.byteLength(recordOf(''));
  return recordOf('帽'.repeat(Math.floor(room / 3)) + '.'.repeat(room % 3));
}

const cookieOf = ({ headers }: Answer): string | undefined => headers.getSetCookie()[0]?.split(';')[0];

function visitWith(t: Scene, cookie: string | undefined, ...session: SessionStep[]): Promise<Answer> {
  return t.primed(t.page({ cache: false, session }), { headers: cookie ? { cookie } : {} });
}

const core = cases('sessions', 'core', {
  'sign-in-and-out': {
    expects: 'A visitor signs in, keeps a Date, a Map and a URL, gets a new id, and signs out.',
    why: 'It is what sessions are for.',
    needs: ['sessions'],
    async run(t) {
      const user = {
        since: new Date(0),
        roles: new Map([['shop', '店長']]),
        home: new URL('https://example.test/ann'),
      };
      const sees = async (cookie: string | undefined, expected: unknown): Promise<void> => {
        const { receipt, request } = await visitWith(t, cookie, ['get', 'user']);
        t.equal(receipt?.read, [expected], `what request ${request} read`);
      };
      const first = cookieOf(await visitWith(t, undefined, ['set', 'user', user]));
      await sees(first, user);
      const second = cookieOf(await visitWith(t, first, ['regenerate']));
      await sees(second, user);
      await sees(first, undefined);
      await visitWith(t, second, ['destroy']);
      await sees(second, undefined);
    },
  },
  'last-write-wins': {
    expects: 'An unknown id has no record, and a second write replaces the first.',
    why: 'Astro writes the whole session each time.',
    needs: ['sessions'],
    async run(t) {
      await holds(t, randomUUID(), null);
      const id = await stored(t, recordOf('long'.repeat(50_000)));
      await t.driver(['setItem', id, recordOf('short')]);
      await holds(t, id, recordOf('short'));
    },
  },
  remove: {
    expects: 'removeItem() removes its record and no other, and may be repeated.',
    why: 'A visitor who signed out must be signed out.',
    needs: ['sessions'],
    async run(t) {
      const [id, other] = await Promise.all([stored(t, recordOf('ann')), stored(t, recordOf('bob'))]);
      await holds(t, id, recordOf('ann'));
      for (let times = 0; times < 2; times++) await t.driver(['removeItem', id]);
      await holds(t, id, null);
      await holds(t, other, recordOf('bob'));
    },
  },
});

const contents = cases('sessions', 'strict', {
  'exact-text': {
    expects: 'getItem() gives back the very text that it was given, in any script.',
    why: 'Some clients parse what looks like JSON, or keep only Latin-1.',
    needs: ['sessions'],
    async run(t) {
      const texts = [recordOf('帽子 🎩 café \0\r\n"\\'), '123', 'null', '"quoted"', '\ufeff marked '];
      await Promise.all(texts.map(async (text) => holds(t, await stored(t, text), text)));
    },
  },
  'one-megabyte': {
    expects: 'A record of 1 MB comes back whole.',
    why: 'Some backends take 64 KB at a time.',
    needs: ['sessions'],
    async run(t) {
      const record = recordOfSize(MEGABYTE);
      await holds(t, await stored(t, record), record);
    },
  },
  'never-torn': {
    expects: 'A read during a write gives the old record or the new one, never a mix or nothing.',
    why: "A visitor's requests overlap, and a record that cannot be parsed is destroyed.",
    needs: ['sessions'],
    async run(t) {
      const records = ['a', 'b', 'c', 'd'].map((letter) => recordOf(letter.repeat(150_000)));
      const id = await stored(t, records[0] as string);
      let writing = true;
      async function write(): Promise<void> {
        for (const record of records.slice(1)) await t.driver(['setItem', id, record]);
      }
      async function read(): Promise<void> {
        while (writing) {
          const value = await t.driver(['getItem', id]);
          t.check(
            records.includes(value as string),
            'one of the records that were written',
            'it was none of them',
          );
          await t.wait(5 + t.site.lagMs / 10);
        }
      }
      const written = write().finally(() => {
        writing = false;
      });
      await Promise.all([written, read()]);
    },
  },
  'former-driver': {
    expects: "A record that the site's former driver wrote stays readable, and can be replaced and removed.",
    why: 'Changing drivers must sign nobody out.',
    needs: ['sessions', 'former-driver'],
    async run(t) {
      const id = randomUUID();
      t.trace.add('the former driver writes a record');
      await t.site.connection.formerDriver?.setItem(id, recordOf('帽子'));
      await t.settle();
      await holds(t, id, recordOf('帽子'));
      await t.driver(['setItem', id, recordOf('new')]);
      await holds(t, id, recordOf('new'));
      await t.driver(['removeItem', id]);
      await holds(t, id, null);
    },
  },
  unstorage: {
    expects: 'The driver has the hasItem() and getKeys() of an unstorage driver.',
    why: 'Scripts and other frameworks mount it in unstorage.',
    needs: ['sessions', 'local-site'],
    site: { apart: 'listing' },
    async run(t) {
      const ids = await Promise.all([stored(t, recordOf('ann')), stored(t, recordOf('.'.repeat(200_000)))]);
      const has = (id: string): Promise<unknown> => t.driver(['hasItem', id]);
      t.equal(
        [await has(ids[0]), await has(randomUUID())],
        [true, false],
        'hasItem() of a stored and an unknown id',
      );
      t.equal(((await t.driver(['getKeys', ''])) as string[]).toSorted(), ids.toSorted(), 'the keys');
    },
  },
});

export const sessions: Case[] = [...core, ...contents];
