import ours from '@routecache/provider-memory/runtime';
import peer from 'astro/cache/memory';
import { products } from './site/src/catalogue.js';

export const factories = { ours, peer };

/** About 50 KB of HTML. */
export const PAGE = new TextEncoder().encode(
  products
    .map(
      ({ id, name, summary, price }) =>
        `<li class="card"><a href="/products/${id}"><img src="/images/${id}.webp" alt="${name}" width="320" height="240" loading="lazy"></a><h2 class="card-title">${name}</h2><p class="card-summary">${summary}</p><data class="price" value="${price}">€${price}</data></li>`,
    )
    .join('')
    .slice(0, 50_000),
);

export function contextFor(path, headers) {
  const url = new URL(`https://shop.test${path}`);
  return { request: new Request(url, { headers }), url };
}

export async function drain({ body }) {
  let size = 0;
  const reader = body.getReader();
  for (let read = await reader.read(); !read.done; read = await reader.read()) size += read.value.length;
  return size;
}

/** A route, as any runtime provider understands it. */
export const routeWith =
  (body, { tags = 'shop', maxAge = 3600, headers } = {}) =>
  async () =>
    new Response(body, {
      headers: {
        'content-type': 'text/html',
        'cdn-cache-control': `max-age=${maxAge}`,
        'cache-tag': tags,
        ...headers,
      },
    });

export async function visit(provider, context, route) {
  const response = await provider.onRequest(context, route);
  await drain(response);
  return response.headers.get('x-astro-cache');
}
