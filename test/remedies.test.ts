// Follows each remedy in the table of refusals as it is worded, in a real build and under `astro dev`.
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { beforeAll, describe, expect, test } from 'vitest';
import { explain, REASONS } from '../sdk/src/policy/refusal.ts';
import { ROOT } from './support/astro.ts';
import { askUntil, refusalIn, siteOf, verdictOf, visit } from './support/build-and-dev.ts';
import { ROWS, ROWS_APART, SIGN_IN, WITHOUT_ROW } from './support/remedies.ts';
import { CATCH_ALL, configFor, page } from './support/site.ts';

const ALL_ROWS = { ...ROWS, ...ROWS_APART };

const read = (path) => readFileSync(join(ROOT, path), 'utf8');

/** The rows' options add up. */
function merged(a = {}, b = {}) {
  if (Array.isArray(b)) return Array.isArray(a) ? [...a, ...b] : b;
  if (typeof b !== 'object') return b;
  return { ...a, ...Object.fromEntries(Object.entries(b).map(([key, each]) => [key, merged(a[key], each)])) };
}

function filesOf(rows) {
  const all = Object.entries(rows);
  const sum = (field) => all.map(([, row]) => row[field]).reduce((a, b) => merged(a, b), {});
  const has = (field) => all.some(([, row]) => row[field]);
  const byPath = (field) =>
    `const byPath = { ${all.flatMap(([name, row]) => (row[field] ? `'/${name}': ${row[field]}` : []))} };`;
  const onRequest = (field) => `${byPath(field)}
    export const onRequest = (context, next) => byPath[context.url.pathname]?.(context, next) ?? next();`;
  const fields = `...${JSON.stringify(sum('config'))}, integrations: [provider(${JSON.stringify(sum('options'))})]`;
  return {
    'astro.config.mjs': configFor('memory', fields),
    'src/pages/sign-in/[name].js': SIGN_IN,
    ...Object.fromEntries(
      all.map(([name, row]) => [`src/pages/${name}.${row.page ? 'astro' : 'js'}`, row.page ?? row.endpoint]),
    ),
    ...(has('middleware') && { 'src/middleware.js': onRequest('middleware') }),
    ...(has('beforeCache') && { 'src/before-cache.ts': onRequest('beforeCache') }),
    ...(has('fetch') && {
      'src/fetch.js': `import { astro, FetchState } from 'astro/fetch';
        ${byPath('fetch')}
        export default {
          fetch(request) {
            const state = new FetchState(request);
            byPath[state.pathname]?.(state);
            return astro(state);
          },
        };`,
    }),
    ...sum('files'),
  };
}

async function expectRefused({ built, dev }, path, row) {
  const { reason: refused, option, visitors } = row;
  let refusal = { refused };
  if (!row.hasNoCacheStatus) {
    const ask = async () => refusalIn(await visit(built, path, visitors[0]));
    // `unclean` shows only once the cache's own render has failed.
    refusal = await askUntil(ask, (answer) => answer.refused !== undefined);
    expect(refusal).toMatchObject({ refused, option });
  }
  for (const visitor of [...visitors, visitors[0]]) {
    const label = (await visit(built, path, visitor)).get('x-astro-cache');
    if (visitor === visitors[0] || !row.after) expect(label).toBeNull();
  }
  if (row.logs) await expect.poll(built.output).toMatch(row.logs);

  const { why, remedy = '' } = explain(refusal);
  if (row.follows) expect(remedy).toContain(row.follows);
  if (row.manual) expect(read(row.manual[0])).toContain(row.manual[1]);
  if (row.notInDev) return;
  const verdict = await verdictOf(dev, path, visitors[0]);
  expect(verdict).toContain(`Would not be cached: ${why}`);
  expect(verdict).toContain(remedy);
}

async function expectCached({ built, dev }, path, row) {
  const { visitors, ownHeader, ownHeaderAt, outsider, hitHas = {} } = row;
  const labelFor = async (visitor) => (await visit(built, path, visitor)).get('x-astro-cache');
  // A render that is not clean is stored by a second one, behind the response.
  for (const visitor of visitors)
    await askUntil(
      () => labelFor(visitor),
      (label) => label === 'HIT',
    );
  if (outsider) expect(await labelFor(outsider)).toBeNull();
  const own = new Set();
  for (const visitor of visitors) {
    const headers = await visit(built, path, visitor);
    expect(headers.get('x-astro-cache')).toBe('HIT');
    for (const [name, value] of Object.entries(hitHas)) expect(headers.get(name)).toMatch(value);
    const source = ownHeaderAt ? await visit(built, ownHeaderAt, { ...visitor, sees: 200 }) : headers;
    if (ownHeader && source.has(ownHeader)) own.add(source.get(ownHeader));
    const isServedAsGuest = visitor.signsInAs && row.options?.publicRoutes;
    expect(await verdictOf(dev, path, visitor)).toMatch(
      isServedAsGuest ? /^Would get the guests' page/ : /^Would be cached for 60 s/,
    );
  }
  if (ownHeader) expect(own.size, `the values of ${ownHeader}`).toBe(visitors.length);
  if (outsider) expect(await verdictOf(dev, path, outsider)).toMatch(/^Would not be cached/);
}

test('each reason and each remedy has a row, or a test of its own', () => {
  const rows = Object.values(ALL_ROWS);
  const reasons = [...new Set(rows.map(({ reason }) => reason)), ...Object.keys(WITHOUT_ROW)];
  expect(reasons.sort()).toEqual(Object.keys(REASONS).sort());

  const followed = rows
    .filter(({ follows }) => follows)
    .map(({ reason, option }) => explain({ refused: reason, option }));
  const remedies = Object.entries(REASONS).flatMap(([name, { remedy }]) =>
    name in WITHOUT_ROW ? [] : (remedy ?? []),
  );
  // The module keeps this table to itself.
  const [byOption] = /const REMEDY_BY_OPTION.*?\n};/s.exec(read('sdk/src/policy/refusal.ts'));
  for (const [, option] of byOption.matchAll(/^ {2}'?([\w.]+)'?:/gm))
    remedies.push(explain({ refused: 'cookie', option }).remedy);
  expect(new Set(followed.map(({ remedy }) => remedy))).toEqual(new Set(remedies));

  for (const [reason, file] of Object.entries(WITHOUT_ROW))
    expect(read(file)).toMatch(new RegExp(`test\\(['"]${reason}: `));
});

describe('a site on the memory provider', () => {
  const rowsOf = { before: {}, after: {}, apart: {} };
  const sites = {};
  /** Puts a route into a site, and gives a test the way to it. */
  function place(site, name, row) {
    rowsOf[site][name] = row;
    return (check) => check(sites[site], `/${name}`, row);
  }

  for (const [name, row] of Object.entries(ALL_ROWS)) {
    const asWritten = row.fetch ? place('apart', `${name}-before`, row) : place('before', name, row);
    const remedied = place(name in ROWS_APART ? 'apart' : 'after', name, { ...row, ...row.after });
    test(`${name}: it is refused as ${row.reason}`, () => asWritten(expectRefused));
    if (row.after) test(`${name}: it is cached once the remedy is followed`, () => remedied(expectCached));
    else test(`${name}: the other rows' remedies leave it alone`, () => remedied(expectRefused));
  }

  for (const [name, rows] of Object.entries(rowsOf)) sites[name] = siteOf('memory', filesOf(rows));
  beforeAll(async () => {
    // All have to settle, or one's failure would leave the others' servers running.
    const starts = Object.values(sites).map((site) => site.start());
    await Promise.allSettled(starts);
    await Promise.all(starts);
  });
});

describe('a site on a CDN', () => {
  const ME = page(`const name = Astro.cookies.get('sid')?.value ?? 'guest';`, 'SEES({name})');
  const site = siteOf('netlify', {
    'astro.config.mjs': configFor(
      'netlify',
      `${CATCH_ALL}, integrations: [provider({ session: false, repeatAfter: 2 })]`,
    ),
    'src/pages/before.astro': ME,
    'src/pages/after.astro': ME,
    'src/pages/slow.astro': page(
      'await new Promise((resolve) => setTimeout(resolve, 2100));',
      `SEES({'news'})`,
    ),
    'src/fetch.js': `import { cache, FetchState, middleware, pages } from 'astro/fetch';
      export default {
        fetch(request) {
          const state = new FetchState(request);
          const render = () => pages(state);
          return cache(state, state.pathname === '/before' ? render : () => middleware(state, render));
        },
      };`,
  });
  beforeAll(() => site.start());

  test('overtaken: a render that takes longer than `repeatAfter` is left alone', async () => {
    const [headers, verdict] = await Promise.all([
      visit(site.built, '/slow', { sees: 'news' }),
      verdictOf(site.dev, '/slow', { sees: 'news' }),
    ]);
    expect([refusalIn(headers).refused, headers.get('netlify-cdn-cache-control')]).toEqual([
      'overtaken',
      'no-store',
    ]);
    expect(verdict).toContain(`Would not be cached: ${REASONS.overtaken.why}`);
  });

  // The verdict comes from middleware too, so `astro dev` has none before.
  test("unseen: a fetch handler that calls Astro's middleware() has its pages cached", async () => {
    const [guest, ann] = [{ sees: 'guest' }, { headers: { cookie: 'sid=ann' }, sees: 'ann' }];
    const told = async (...request) => (await visit(site.built, ...request)).get('netlify-cdn-cache-control');
    expect(refusalIn(await visit(site.built, '/before', guest)).refused).toBe('unseen');
    expect(REASONS.unseen.remedy).toContain("call Astro's middleware()");
    expect(await told('/after', guest)).toMatch(/^public/);
    expect(await told('/after', ann)).toBe('no-store');
    expect(await verdictOf(site.dev, '/after', guest)).toMatch(/^Would be cached for 60 s/);
    expect(await verdictOf(site.dev, '/after', ann)).toMatch(/^Would not be cached: .*"sid"/);
  });
});
