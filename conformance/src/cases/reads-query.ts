// A parameter that the key leaves out, and that a render reads all the same.
import type { Page } from '../run/answer.ts';
import type { Scene } from '../run/scene.ts';
import type { SiteSpec } from '../run/site-spec.ts';
import { LOOKUPS, type ParameterRead, SEARCHES } from '../site/protocol.ts';
import { type Case, cases } from './case.ts';
import { seesOwnPage } from './visitors.ts';

const ONLY_PAGE: SiteSpec = { options: { query: { include: ['page'] } } };

export const withQuery = (page: Page, query: string): Page => ({ ...page, path: `${page.path}?${query}` });

/** The value shows only in the receipt, which is encoded, so no search of the body can stand in for seeing the read. */
export const reading = (t: Scene, name: string, how: ParameterRead = 'get'): Page =>
  t.page({ reads: [['parameter', name, how]] });

/** An editor and a guest take turns. The guests' page is cached, and neither gets the other's. */
async function keepsDraftApart(t: Scene, page: Page, name: string): Promise<void> {
  const draft = withQuery(page, `${name}=draft-branch`);
  await t.neverStored(draft);
  const published = await t.cached(page);
  await t.primed(draft);
  await t.kept(published);
}

export const queryReads: Case[] = cases('reads', 'strict', {
  'left-out-parameter': {
    expects:
      'A page that asks by name for a parameter which its key leaves out is shared with nobody who has it, nor stored for them.',
    why: "A page may give one campaign's visitors a price of their own.",
    needs: ['runtime'],
    async run(t) {
      const late = t.page({ late: { reads: [['parameter', 'gclid', 'get']] } });
      const pages = [...LOOKUPS.map((how) => reading(t, 'gclid', how)), late];
      await Promise.all(pages.map((page) => keepsDraftApart(t, page, 'gclid')));
    },
  },
  'parameter-not-included': {
    expects: 'So is a page that asks for a parameter which `query.include` does not list.',
    why: 'Guests would get the draft of whoever opened a preview link first.',
    needs: ['runtime'],
    site: ONLY_PAGE,
    run: (t) => keepsDraftApart(t, reading(t, 'branch'), 'branch'),
  },
  'parameter-in-any-spelling': {
    expects: 'A left-out parameter counts when it is empty, repeated or percent-encoded.',
    why: 'The page finds it in each of these spellings.',
    needs: ['runtime'],
    async run(t) {
      const tries = ['gclid', 'gclid=', 'gc%6Cid=1', 'utm_source=zq1&gclid=1&gclid=2'].map(async (query) => {
        const page = reading(t, 'gclid', 'has');
        await t.primed(withQuery(page, query));
        await t.cached(page);
        await t.rendered(withQuery(page, query));
      });
      await Promise.all(tries);
    },
  },
  'other-parameters': {
    expects: 'A page that asks for one left-out parameter is shared by visitors who have only others.',
    why: 'Every link in a newsletter has some.',
    needs: ['runtime'],
    async run(t) {
      const page = reading(t, 'gclid');
      const first = await t.primed(withQuery(page, 'utm_source=zq1'));
      await t.kept(first, {}, page);
      await t.kept(first, {}, withQuery(page, 'utm_source=zq2&fbclid=zq3'));
    },
  },
  'parameter-found-otherwise': {
    expects:
      'What a render finds of a left-out parameter in a loop, or in a URL of its own, reaches nobody else.',
    why: 'Libraries are handed the request, and parse its URL themselves.',
    needs: ['runtime'],
    async run(t) {
      const tries = SEARCHES.map(async (how) => {
        const page = reading(t, 'gclid', how);
        await t.primed(withQuery(page, 'gclid=draft-branch'));
        await seesOwnPage(t, page, null);
      });
      await Promise.all(tries);
    },
  },
  'parameter-and-waiters': {
    expects:
      'A page that asked for a left-out parameter is not handed to a waiting visitor whom it is not for.',
    why: 'The draft leaks without ever being stored.',
    needs: ['runtime'],
    async run(t) {
      const turns = [
        ['gclid=one', 'utm_source=zq1', 'gclid=two'],
        ['utm_source=zq1', 'gclid=one'],
      ].map(async ([first = '', ...others]) => {
        const page = reading(t, 'gclid');
        const leader = await t.held(withQuery(page, first));
        const waiters = await Promise.all(others.map((query) => t.crowd(1, withQuery(page, query))));
        return [leader, ...waiters.flat()];
      });
      const requests = (await Promise.all(turns)).flat();
      await t.release();
      for (const pending of requests) t.isRenderOf(await pending.answer, pending);
    },
  },
  'parameter-outside-a-cdn-key': {
    expects:
      "A page that asks for a parameter which the CDN's key leaves out is not cached, and one in the key is.",
    why: 'The CDN would answer a preview link with the published page, or a guest with the draft.',
    needs: ['cdn', 'cdn-query'],
    site: ONLY_PAGE,
    async run(t) {
      const page = reading(t, 'branch');
      await t.neverStored(withQuery(page, 'branch=draft-branch'));
      await t.neverStored(page);
      await t.cached(withQuery(reading(t, 'page'), 'page=2'));
    },
  },
});
