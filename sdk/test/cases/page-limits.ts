// What the engine refuses to store, whatever its store could hold.
import { type Case, ownCases } from '../../../conformance/dist/cases/case.js';
import type { VisitOptions } from '../../../conformance/dist/run/answer.js';

const MEGABYTE = 1024 * 1024;

const VARIED = { responseHeaders: { vary: 'X-Variant' } };
const variant = (index: number): VisitOptions => ({ headers: { 'x-variant': String(index) } });

export const pageLimits: Case[] = ownCases('limits', {
  body: {
    expects: 'A body over 10 MB is delivered whole, and not stored.',
    why: 'A few downloads would fill the memory.',
    async run(t) {
      const padding = 10 * MEGABYTE + 1;
      const { bytes } = await t.neverStored(t.page({ padding }));
      t.check(bytes.length > padding, 'the whole body', `only ${bytes.length} bytes came`);
    },
  },
  tags: {
    expects: 'A page with more than 1,000 tags is delivered and not stored, with a warning.',
    why: 'Every tag costs room and time, and the owner must learn why the page is slow.',
    needs: ['local-site'],
    site: { apart: 'warnings' },
    async run(t) {
      await t.neverStored(t.page({ numberedTags: { prefix: t.tag(''), count: 1001 } }));
      await t.warned(/tags/i, 'the tags');
    },
  },
  variants: {
    expects: 'A URL keeps 100 variants, and a new one replaces an old one.',
    why: 'Vary: User-Agent must neither let one page push out all the others, nor lock the popular variant out.',
    needs: ['runtime'],
    slow: true,
    async run(t) {
      const page = t.page(VARIED);
      const first = await t.cached(page, variant(0));
      for (let index = 1; index < 100; index++) await t.rendered(page, variant(index));
      await t.settle();
      await t.kept(first);
      await t.cached(page, variant(100));
      await t.gone(first);
    },
  },
});
