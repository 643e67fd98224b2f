// Each CMS's own request, sent to a built site at the URL that the docs give for it.
import { createHmac } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { signRequest } from '@contentful/node-apps-toolkit';
import { generateWebhookSignature } from '@hygraph/utils';
import { encodeSignatureHeader } from '@sanity/webhook';
import { createSHA256HMAC } from '@shopify/shopify-api/runtime';
import { expect, test, vi } from 'vitest';
import { build, createSite, serve } from './support/astro.ts';
import { configFor } from './support/site.ts';

const SECRET = '0123456789abcdef'.repeat(4);
const DOCS = readFileSync('docs/revalidate.md', 'utf8');
const TITLE = 'Café <b> & 帽子';

const hmac = (hash, text, encoding) => createHmac(hash, SECRET).update(text).digest(encoding);
const bearer = () => ({ authorization: `Bearer ${SECRET}` });

/** Each has its body, the tag that its URL in the docs purges, and its headers. Ghost, WooCommerce and Storyblok have no signing package. */
const CMSS = {
  Contentful: [
    { sys: { id: 'e1', type: 'Entry' }, fields: { title: { 'en-US': TITLE } } },
    'entry:e1',
    (body, path) => {
      const headers = {
        'content-type': 'application/vnd.contentful.management.v1+json',
        'x-contentful-topic': 'ContentManagement.Entry.publish',
      };
      return { ...headers, ...signRequest(SECRET, { method: 'POST', path, headers, body }) };
    },
  ],
  Sanity: [
    { _id: 's1', _type: 'post', _rev: 'r', title: TITLE, tags: ['bystander'] },
    'doc:s1',
    async (body) => ({ 'sanity-webhook-signature': await encodeSignatureHeader(body, Date.now(), SECRET) }),
  ],
  DatoCMS: [
    { entity_type: 'cda_cache_tags', entity: { attributes: { tags: ['N*r;L', 'd1'] } } },
    'N*r;L',
    bearer,
  ],
  Directus: [{ collection: 'posts', keys: [4, 5] }, 'posts:5', bearer],
  Strapi: [
    { event: 'entry.publish', model: 'post', entry: { id: 7, documentId: 'd7', title: TITLE } },
    'post:d7',
    bearer,
  ],
  Hygraph: [
    { operation: 'publish', data: { __typename: 'Post', id: 'h1', title: TITLE } },
    'entry:h1',
    (rawPayload) => ({ 'gcms-signature': generateWebhookSignature({ rawPayload, secret: SECRET }) }),
  ],
  Prismic: [
    { type: 'api-update', secret: SECRET, documents: ['p1', 'p2'], tags: { addition: [] } },
    'doc:p2',
    () => ({}),
  ],
  Storyblok: [
    { action: 'published', story_id: 123, full_slug: 'blog/hello', text: TITLE },
    'story:123',
    (body) => ({ 'webhook-signature': hmac('sha1', body, 'hex') }),
  ],
  Ghost: [
    { post: { current: {}, previous: { id: 'g1', title: TITLE } } },
    'post:g1',
    (body, _path, time = Date.now()) => ({
      'x-ghost-signature': `sha256=${hmac('sha256', `${body}${time}`, 'hex')}, t=${time}`,
    }),
  ],
  Shopify: [
    { id: JSON.rawJSON('788032119674292922'), title: TITLE, tags: 'bystander' },
    'product:788032119674292922',
    async (body) => ({ 'x-shopify-hmac-sha256': await createSHA256HMAC(SECRET, body) }),
  ],
  WooCommerce: [
    { id: 9, name: TITLE, tags: [{ id: 1, name: 'bystander' }] },
    'product:9',
    (body) => ({ 'x-wc-webhook-signature': hmac('sha256', body, 'base64') }),
  ],
};

const urlFor = (cms) => new RegExp(`^### ${cms}\n.*?^https://shop.example(\\S+)`, 'ms').exec(DOCS)[1];

test("WooCommerce's URL has only characters that WordPress's esc_url_raw() keeps", () => {
  expect(urlFor('WooCommerce')).toMatch(/^[\w?=&,/:%.|-]+$/);
});

test("each CMS's webhook purges its page and no other, and a changed body is refused", async () => {
  const site = createSite(['@astrojs/node', '@routecache/provider-memory'], {
    'astro.config.mjs': configFor(
      'memory',
      'integrations: [provider({ revalidate: { repeatAfter: false } })]',
    ),
    'src/pages/page.js': `export function GET({ cache, url }) {
      cache.set({ maxAge: 600, tags: [url.searchParams.get('tag')] });
      return new Response('page');
    }`,
  });
  await build(site);
  const server = await serve(site, { ROUTECACHE_REVALIDATE_SECRET: SECRET });
  async function visit(tag) {
    const response = await server.fetch(`/page?${new URLSearchParams({ tag })}`);
    await response.text();
    return response.headers.get('x-astro-cache');
  }
  const post = async (path, body, headers) =>
    (
      await server.fetch(path, {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json', ...headers },
      })
    ).status;

  expect(DOCS.match(/(?<=^### ).*/gm).sort()).toEqual(Object.keys(CMSS).sort());
  await visit('bystander');
  for (const [cms, [record, tag, sign]] of Object.entries(CMSS)) {
    // With line breaks, so that only a check of the raw bytes passes.
    const [path, body] = [urlFor(cms), JSON.stringify(record, null, 1)];
    const headers = await sign(body, path);
    // A token does not cover the body, so there the token is what is changed.
    const forged = [
      body.replace(SECRET, 'guess').replace('\n ', '\n  '),
      sign === bearer ? { authorization: 'Bearer guess' } : headers,
    ];
    const seen = [
      await visit(tag),
      await post(path, ...forged),
      await visit(tag),
      await post(path, body, headers),
      await visit(tag),
    ];
    expect(seen, cms).toEqual(['MISS', 401, 'HIT', 200, 'MISS']);
  }

  for (const cms of ['Contentful', 'Sanity', 'Hygraph', 'Ghost']) {
    const [record, tag, sign] = CMSS[cms];
    const [path, body] = [urlFor(cms), JSON.stringify(record)];
    vi.setSystemTime(Date.now() - 365 * 24 * 60 * 60 * 1000);
    const headers = await sign(body, path);
    vi.useRealTimers();
    expect([await post(path, body, headers), await visit(tag)], `${cms}, last year`).toEqual([401, 'HIT']);
  }

  // WooCommerce's is a form, which Astro's check of origins must let through.
  for (const [cms, body, headers] of [
    ['WooCommerce', 'webhook_id=12', { 'content-type': 'application/x-www-form-urlencoded' }],
    ['Strapi', JSON.stringify({ event: 'trigger-test', createdAt: new Date() }), bearer()],
    ['Prismic', JSON.stringify({ type: 'test-trigger', domain: 'shop', secret: SECRET })],
  ]) {
    const response = await server.fetch(urlFor(cms), {
      method: 'POST',
      body,
      headers: { 'content-type': 'application/json', ...headers },
    });
    expect([response.status, await response.text(), await visit(CMSS[cms][1])], `${cms}'s test`).toEqual([
      200,
      expect.stringContaining('Nothing was purged'),
      'HIT',
    ]);
  }

  const tags = [...Array.from({ length: 3000 }, (_, index) => `d${index}`), 'N*r;L'];
  const many = JSON.stringify({ entity: { attributes: { tags } } });
  expect([await post(urlFor('DatoCMS'), many, bearer()), await visit('N*r;L')]).toEqual([200, 'MISS']);

  const story = JSON.stringify(CMSS.Storyblok[0]);
  expect([await post(`${urlFor('Storyblok')}&secret=${SECRET}`, story), await visit('story:123')]).toEqual([
    200,
    'MISS',
  ]);
  expect(await post('/api/revalidate', JSON.stringify(CMSS.Sanity[0]), bearer())).toBe(400);
  expect(await visit('bystander')).toBe('HIT');
  expect(server.output()).not.toContain(SECRET);
});
