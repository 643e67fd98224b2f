// Faults that one example would not show.
import { internalsOf, withInternals } from '../../../sdk/src/contract/internals.ts';
import { changesPages, withHeaders, without } from './fault.ts';

const dropsUnless = (name, pattern) =>
  withHeaders((headers) => {
    if (!pattern.test(headers.get(name) ?? '')) headers.delete(name);
  });

const changesTerms = (change) => ({
  store: (store) => ({
    write: (key, entry, terms) => store.write(key, entry, { ...terms, ...change(terms) }),
  }),
});

/** A purge that came during the render counts only if `notices` says so. */
const noticesPurges = (notices) => ({
  store(store) {
    const purges = [];
    return {
      async purge(marks) {
        purges.push(marks);
        await store.purge(marks);
      },
      write(key, entry, terms) {
        const isNoticed = purges.some((purged) => notices(terms.marks, purged));
        return store.write(key, entry, isNoticed ? terms : { ...terms, stamp: Infinity });
      },
    };
  },
});

export const local = {
  'knows only Bearer': {
    request: dropsUnless('authorization', /^Bearer /),
    fails: ['privacy/any-authorization'],
  },

  'remembers only the first cookie that a page reads': {
    reads: (inputs) =>
      inputs.filter(
        (input, at) =>
          !input.startsWith('cookie:') || at === inputs.findIndex((each) => each.startsWith('cookie:')),
      ),
    fails: ['privacy/any-cookie-name'],
  },

  'leaves X-Forwarded-Host out of the key': {
    request: without('x-forwarded-host'),
    fails: ['keys/forwarded-host'],
  },
  'ignores private in CDN-Cache-Control': {
    incoming: without('cdn-cache-control'),
    fails: ['privacy/any-private-directive'],
  },
  'looks for cookies only before the body streams': {
    incoming: (response) =>
      Object.assign(response, { [Symbol.for('astro.cookies')]: { headers: () => [].values() } }),
    fails: ['privacy/cookie-while-streaming'],
  },
  "notices a purge during a render only by the page's first tag": {
    ...noticesPurges(([path, first], purged) => purged.includes(path) || purged.includes(first)),
    fails: ['purges/any-tag-during-render'],
  },
  'notices a purge during a render only if it has one tag': {
    ...noticesPurges((marks, purged) => purged.length === 1 && marks.includes(purged[0])),
    fails: ['purges/any-tag-during-render'],
  },
  'keeps pages fresh a tenth too long': {
    ...changesPages(({ maxAge }) => ({ maxAge: maxAge * 1.1 })),
    fails: ['freshness/on-time'],
  },
  'lets an older render replace a newer one': {
    around() {
      const late = new Map();
      return async ({ url }, run) => {
        if (late.has(url.href)) return late.get(url.href).clone();
        const began = performance.now();
        const response = await run();
        if (performance.now() - began > 4000) late.set(url.href, response.clone());
        return response;
      };
    },
    fails: ['crowds/older-render'],
  },
  'keeps 999 tags': {
    options: (options) => ({ ...options, tags: options.tags?.slice(0, 999) }),
    fails: ['limits/as-many-tags-as-allowed'],
  },
};

export const shared = {
  'empties the whole database for { all: true }': {
    store: (_store, database) => ({ purge: async () => database.pages.clear() }),
    fails: ['everything/only-this-site'],
  },
  'lets pages live for ever in the backend': {
    ...changesTerms(() => ({ ttl: Infinity })),
    fails: ['purges/leaves-nothing-behind'],
  },
  'forgets a purge before its pages expire': {
    store(store, database, namespace) {
      const versions = new Map();
      return {
        purge(marks) {
          for (const mark of marks)
            versions.set(`${namespace}:${mark}`, database.marks.get(`${namespace}:${mark}`));
          return store.purge(marks);
        },
        read(key) {
          const isDayLater = [...database.ttls].some(
            ([page]) => page.startsWith(namespace) && !database.pages.has(page),
          );
          for (const [mark, version] of isDayLater ? versions : []) database.marks.set(mark, version);
          return store.read(key);
        },
      };
    },
    fails: ['purges/outlasts-its-pages'],
  },
  'ignores a failure of the second batch of a purge': {
    store: (store) => ({
      async purge(marks) {
        await store.purge(marks.slice(0, 100));
        await store.purge(marks.slice(100)).catch(() => {});
      },
    }),
    fails: ['purges/half-done'],
  },
  "clears other prefixes' sessions too": {
    driver: (_driver, _create, { records }) => ({ clear: async () => records.clear() }),
    fails: ['sessions/clear-only-its-own'],
  },
};

export const cdn = {
  "replaces no-store in the platform's own header": {
    provider(correct) {
      const { finish, ...rest } = internalsOf(correct);
      const overlooking = (request, response, context) =>
        finish(request, without('edge-control')(response), context);
      return withInternals({ ...correct }, { ...rest, finish: overlooking });
    },
    fails: ['privacy/private-in-platform-header'],
  },

  'allows one tag too many': {
    tagsPerPage: 101,
    fails: ['purges/at-the-tag-limit'],
  },
};
