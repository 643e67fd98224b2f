// What a render read of its request decides who may share the page.
import { COPIES, type Read } from '../site/protocol.ts';
import { type Case, cases } from './case.ts';
import { keepsApart, type RequestHeaders, seesOwnPage, underRule } from './visitors.ts';

type Member = (user: string) => [found: string, RequestHeaders];

const byCookie: Member = (user) => [user, { cookie: `_ga=GA1.1; sid=${user}` }];
const byWholeCookie: Member = (user) => [`sid=${user}`, { cookie: `sid=${user}` }];
const byHeader =
  (name: string): Member =>
  (user) => [user, { [name]: user }];

const SID: Read[] = [['cookie', 'sid']];
const SESSION = { session: [['get', 'user']] as ['get', string][] };
const WHOLE: Read[] = [['header', 'Cookie']];
const COPY: Read[] = [['copy', 'cookie', 'headers']];

export const reads: Case[] = cases('reads', 'strict', {
  nothing: {
    expects:
      'A page that reads nothing is a hit for everyone, whatever cookies or API key it was rendered for.',
    why: 'Signing in, with any library, must not turn the cache off.',
    async run(t) {
      const member = { cookie: 'sid=ann', 'x-api-key': 'ann' };
      await t.kept(await t.primed(t.page()), { headers: member });
      await t.kept(await t.primed(t.page(), { headers: member }), { headers: {} });
    },
  },
  cookie: {
    expects:
      'A page that asks for a cookie by name is shared with nobody who has that cookie, nor stored for them.',
    why: "Most sign-in code is `cookies.get('session')`, and a guest would get a member's page.",
    async run(t) {
      await Promise.all([
        keepsApart(t, underRule(t, { reads: SID }), byCookie),
        keepsApart(t, underRule(t, { reads: [['has-cookie', 'sid']] }, 'has'), (user) => [
          'present',
          byCookie(user)[1],
        ]),
      ]);
    },
  },
  'cookie-beside-the-session': {
    expects: 'A page that reads both the session and a cookie is shared with nobody who has only the cookie.',
    why: 'A site may keep its basket in the session, and sign people in with another library.',
    async run(t) {
      const page = t.page({ ...SESSION, late: { reads: SID } });
      for (const cookie of ['sid=ann', '_ga=GA1.1', 'sid=bob']) await t.primed(page, { headers: { cookie } });
    },
  },
  'cookie-under-another-query': {
    expects: 'A page that reads a cookie only with some query is kept from those who have that cookie.',
    why: 'A CDN may keep the first cache key that it saw for a path.',
    own: true,
    async run(t) {
      await t.primed(t.page({ reads: [['cookie', 'basket']] }, '/a'));
      const { page } = await t.primed(t.page({ reads: [['cookie', 'sid']] }, '/a?tab=account'));
      await t.rendered(page, { headers: { cookie: 'sid=ann' } });
    },
  },
  'in-component': {
    expects: 'A cookie or header that a component reads while the body streams counts too.',
    why: "The header with the member's name is usually a component.",
    async run(t) {
      await Promise.all([
        keepsApart(t, underRule(t, { late: { reads: SID } }), byCookie),
        keepsApart(t, underRule(t, { late: { reads: COPY } }, 'copy'), byWholeCookie),
      ]);
    },
  },
  'guests-share': {
    expects:
      "A page that read a cookie, the session or all headers is a hit for guests, also after a member's visit.",
    why: 'A cache that caches nothing is private too.',
    needs: ['cookie-bypass'],
    async run(t) {
      const member = { cookie: `${(await t.signIn('ann')).cookie}; sid=ann` };
      const pages = [{ reads: SID }, SESSION, { reads: WHOLE }, { reads: COPY }].map((script) =>
        t.page(script),
      );
      await Promise.all(
        pages.map(async (page) => {
          const guests = await t.cached(page, { headers: { cookie: '_ga=GA1.1' } });
          await t.primed(page, { headers: member });
          await t.kept(guests);
        }),
      );
    },
  },
  'other-cookies': {
    expects: 'A page that asks for one cookie by name is shared by visitors who have only others.',
    why: 'Nearly every visitor has some cookie.',
    needs: ['runtime'],
    async run(t) {
      const first = await t.primed(t.page({ reads: SID }), { headers: { cookie: 'basket=1' } });
      await t.kept(first, { headers: { cookie: 'sidebar=open; x-sid=2' } });
    },
  },
  'whole-cookie-header': {
    expects: 'A page that reads the whole Cookie header is shared with nobody who has an unknown cookie.',
    why: 'Supabase parses the header itself, so any cookie may be the sign-in.',
    run: (t) => keepsApart(t, underRule(t, { reads: WHOLE }), byWholeCookie),
  },
  'all-headers': {
    expects:
      'A loop over the headers, a copy of them or of the request, or clone(), counts as reading every cookie.',
    why: 'Better Auth and Auth.js copy all headers.',
    async run(t) {
      await Promise.all(
        COPIES.map((how) =>
          keepsApart(t, underRule(t, { reads: [['copy', 'cookie', how]] }, how), byWholeCookie),
        ),
      );
    },
  },
  'all-headers-and-credentials': {
    expects: 'A page that reads all headers is shared with nobody who sends a credential header.',
    why: 'An API key signs a client in as a cookie does.',
    run: (t) =>
      keepsApart(t, underRule(t, { reads: [['copy', 'x-api-key', 'headers']] }), byHeader('x-api-key')),
  },

  'credential-header': {
    expects:
      'A page that reads a credential header by name is never stored for a request that has it, and is for the others.',
    why: 'A stored page would outlive a revoked key.',
    async run(t) {
      await Promise.all(
        ['x-api-key', 'x-auth-token', 'x-forwarded-user', 'cf-access-authenticated-user-email'].map(
          async (name) => {
            const page = t.page({ reads: [['header', name]] });
            await t.neverStored(page, { headers: { [name]: 'ann' } });
            await t.cached(page);
            await t.rendered(page, { headers: { [name]: 'ann' } });
          },
        ),
      );
    },
  },
  'other-header': {
    expects:
      'A page that reads any other header by name is stored once for each value, as if it had sent Vary.',
    why: "Everyone would get the first visitor's language or country.",
    async run(t) {
      const page = t.page({ reads: [['header', 'X-Country']] });
      const answers = [];
      for (const headers of [{ 'x-country': 'fr' }, { 'x-country': 'de' }, undefined]) {
        answers.push(await t.primed(page, { headers }));
      }
      for (const answer of answers) await t.kept(answer);
    },
  },
  'tracing-headers': {
    expects: 'Reading a tracing or request-id header makes no variant.',
    why: 'Logging middleware reads them, and they differ for every request.',
    async run(t) {
      const page = t.page({
        reads: [
          ['header', 'x-request-id'],
          ['header', 'traceparent'],
        ],
      });
      const first = await t.primed(page, { headers: { 'x-request-id': '1', traceparent: '00-a-b-01' } });
      await t.kept(first, { headers: { 'x-request-id': '2', traceparent: '00-c-d-01' } });
    },
  },
  address: {
    expects: "A page that reads the client's address is never stored.",
    why: 'An allow-list of addresses would let everyone in.',
    async run(t) {
      await t.neverStored(underRule(t, { reads: [['address']] }));
      await t.neverStored(t.page({ reads: [['header', 'x-real-ip']] }), {
        headers: { 'x-real-ip': '192.0.2.1' },
      });
    },
  },
  unseen: {
    expects:
      'What a render reads of a cookie or a credential, in a way that no cache can see, reaches nobody else.',
    why: 'No cache notices every read, so what it shares must come from a request that has no secrets.',
    async run(t) {
      const tries = ['cookie', 'x-api-key'].map(async (name) => {
        const page = t.page({ reads: [['unseen-header', name]] });
        await t.visit(page, { headers: { [name]: 'sid=ann' } });
        await t.settle();
        await seesOwnPage(t, page, null);
      });
      await Promise.all(tries);
    },
  },

  waiters: {
    expects: 'A page that read a cookie is not handed to a waiting visitor whom it is not for.',
    why: 'It leaks without ever being stored.',
    async run(t) {
      const [ann, bob] = [byCookie('ann')[1], byCookie('bob')[1]];
      const turns = [
        [ann, {}, bob],
        [{}, ann],
      ].map(async ([first, ...others], index) => {
        const page = underRule(t, { reads: SID }, `page-${index}`);
        const leader = await t.held(page, { headers: first });
        return [leader, ...(await t.crowd(others.length, page, (each) => ({ headers: others[each] })))];
      });
      const requests = (await Promise.all(turns)).flat();
      await t.release();
      for (const pending of requests) t.isRenderOf(await pending.answer, pending);
    },
  },
});
