// Sites that put Astro's parts together themselves, in src/fetch.js.
import { expect, test } from 'vitest';
import { build, createSite, serve } from './support/astro.ts';
import { CATCH_ALL, clientOf, configFor, inTurn, page } from './support/site.ts';

const ANN = { cookie: 'sid=ann' };

const FILES = {
  'src/middleware.js': `export function onRequest({ url, locals, cookies }, next) {
    if (url.pathname === '/me') locals.user = cookies.get('sid')?.value;
    return next();
  }`,
  'src/pages/form.astro': page(`Astro.cookies.set('csrf', crypto.randomUUID());`, 'form'),
  'src/pages/me.astro': page('', `{Astro.locals.user ?? 'guest'}`),
  'src/pages/early.astro': page('', `{Astro.locals.early ?? 'guest'}`),
  'src/pages/guarded.astro': page('', 'members'),
  'src/pages/plain.astro': page('', 'plain'),
  'src/pages/proxied.js': `export const GET = () => fetch('data:text/plain,proxied');`,
};

const HANDLERS = {
  'middleware() outside cache()': `import { cache, FetchState, middleware, pages } from 'astro/fetch';
    export default {
      fetch(request) {
        const state = new FetchState(request);
        if (state.pathname === '/early') state.locals.early = state.cookies.get('sid')?.value;
        if (state.pathname === '/guarded' && !request.headers.has('cookie')) return Response.redirect(state.url.origin);
        return middleware(state, () => cache(state, () => pages(state)));
      },
    };`,
  Hono: `import { cache, getFetchState, middleware, pages } from 'astro/hono';
    import { Hono } from 'hono';
    const app = new Hono();
    app.use('/early', (context, next) => {
      getFetchState(context).locals.early = context.req.header('cookie')?.slice(4);
      return next();
    });
    app.use('/guarded', (context, next) => (context.req.header('cookie') ? next() : context.redirect('/')));
    app.use(cache(), middleware(), pages());
    export default app;`,
};

async function siteOn(name, options, handler) {
  const site = createSite(['@astrojs/node', `@routecache/provider-${name}`, 'hono'], {
    ...FILES,
    'src/fetch.js': handler,
    'astro.config.mjs': configFor(name, `${CATCH_ALL}, integrations: [provider(${options})]`),
  });
  await build(site);
  return clientOf(await serve(site));
}

test.for(Object.entries(HANDLERS))('a runtime provider with %s', async ([, handler]) => {
  const get = await siteOn('memory', '', handler);
  expect(await inTurn(get, '/plain', {}, ANN)).toEqual(['MISS plain', 'HIT plain']);
  expect((await inTurn(get, '/proxied', {}, {})).join()).toMatch(/ proxied,HIT proxied$/);
  expect(await inTurn(get, '/form', {}, {})).toEqual(['PASS form', 'PASS form']);
  for (const path of ['/me', '/early']) {
    expect(await inTurn(get, path, ANN, {}, ANN, {}), path).toEqual([
      'PASS ann',
      'MISS guest',
      'PASS ann',
      'HIT guest',
    ]);
  }
});

test.for(Object.entries(HANDLERS))('a CDN provider with %s', async ([, handler]) => {
  const get = await siteOn('netlify', '{ session: false }', handler);
  async function told(...request) {
    const { text, headers } = await get(...request);
    return `${text} ${headers.get('netlify-cdn-cache-control')?.split(',')[0]}`;
  }
  const seen = [
    await told('/plain', ANN),
    await told('/form'),
    await told('/me'),
    await told('/me', ANN),
    await told('/early', ANN),
  ];
  expect(seen).toEqual(['plain public', 'form no-store', 'guest public', 'ann no-store', 'ann no-store']);
  expect(await told('/guarded', ANN)).toBe('members no-store');
});

test('a CDN provider stores nothing if the handler leaves the middleware out', async () => {
  const handler = HANDLERS.Hono.replace('middleware(), ', '');
  const get = await siteOn('netlify', '{ session: false }', handler);
  expect((await get('/form')).headers.get('cache-status')).toContain('detail=unseen');
});
