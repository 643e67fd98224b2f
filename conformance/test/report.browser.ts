import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from 'vitest';
import { scratchFolder } from '../../test/support/astro.ts';
import { browser } from '../../test/support/browser.ts';
import { writeReports } from '../src/report/files.ts';
import { HOSTILE, results } from './fixtures/results.ts';

test.for([1400, 360])('at %i pixels, the report fits, and leads from a cell to its reason', async (width) => {
  const report = scratchFolder();
  const many = Array.from({ length: 12 }, (_, index) => ({ ...results.runs[0], target: `target-${index}` }));
  writeReports({ ...results, runs: [...results.runs, ...many] }, { report });
  const page = await browser.newPage({ viewport: { width, height: 700 } });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(pathToFileURL(join(report, 'index.html')).href);

  expect(requests).toHaveLength(1);
  expect(await page.locator('script').count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBeLessThanOrEqual(width);
  expect(await page.locator('#cases thead th').nth(1).innerText()).toBe('good/cdn\nmodel');
  expect(await page.locator('#cases .group th').allInnerTexts()).toEqual(['tags', 'crowds', 'sessions']);

  // A case's name stays in view while its row scrolls.
  const name = page.locator('#cases tbody th', { hasText: 'tags/list' }).first();
  const { x } = await name.boundingBox();
  const scrolled = await page.locator('#cases').evaluate(({ parentElement }) => {
    parentElement.scrollBy(9999, 0);
    return parentElement.scrollLeft;
  });
  expect([scrolled > 0, (await name.boundingBox()).x]).toEqual([true, x]);

  async function follow(link) {
    await page.locator('#cases').getByRole('link', { name: link }).first().press('Enter');
    return page.locator(':target').innerText();
  }
  expect(await follow('n/a')).toContain('crowds: No collapsing.');
  const failure = await follow('fail');
  expect(failure).toContain(HOSTILE.replace('\u001b', '\\u001b'));
  expect(failure).toContain('#1 GET /long');
});
