import { join } from 'node:path';
import { expect, test } from 'vitest';
import { build, ROOT, serve } from './support/astro.ts';

test('the shop caches its pages, and a new price purges those that show it', async () => {
  const site = join(ROOT, 'examples/astro');
  await build(site);
  const shop = await serve(site);
  async function visit(path) {
    const response = await shop.fetch(path);
    return `${response.headers.get('x-astro-cache')} ${(await response.text()).match(/€\d+/g)}`;
  }
  const tour = async () => [await visit('/'), await visit('/products/hat'), await visit('/products/socks')];

  expect(await tour()).toEqual(['MISS €25,€12,€30', 'MISS €25', 'MISS €12']);
  expect(await tour()).toEqual(['HIT €25,€12,€30', 'HIT €25', 'HIT €12']);

  const body = new URLSearchParams({ slug: 'hat', price: '20' });
  const changed = await shop.fetch('/api/price', {
    method: 'POST',
    body,
    headers: { origin: `http://localhost:${shop.port}` },
  });
  expect(changed.status).toBe(303);
  expect(await tour()).toEqual(['MISS €20,€12,€30', 'MISS €20', 'HIT €12']);
});
