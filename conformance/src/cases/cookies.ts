import type { Scene } from '../run/scene.ts';
import type { Script } from '../site/protocol.ts';
import { type Case, cases, LONG } from './case.ts';

async function deliveredAndNotStored(t: Scene, script: Script): Promise<void> {
  const page = t.page(script);
  for (let visit = 0; visit < 2; visit++) {
    const { headers, request } = await t.primed(page);
    t.equal(headers.getSetCookie().length, 1, `the number of cookies that request ${request} got`);
  }
}

const core = cases('cookies', 'core', {
  header: {
    expects: 'A response with a Set-Cookie header is delivered with it, and not stored.',
    why: 'Every visitor would get the same cookie, or none.',
    run: (t) => deliveredAndNotStored(t, { responseHeaders: { 'set-cookie': 'visitor=1' } }),
  },
  'astro-cookies': {
    expects: 'A response that used Astro.cookies.set() is delivered with its cookie, and not stored.',
    why: 'That cookie is not yet a header when the provider sees the response.',
    run: (t) => deliveredAndNotStored(t, { cookie: true }),
  },
});

const strict = cases('cookies', 'strict', {
  'new-session': {
    expects: 'A response that starts a session is delivered with its cookie, and not stored.',
    why: 'Everyone would share one session.',
    run: (t) => deliveredAndNotStored(t, { session: [['set', 'basket', 'hat']] }),
  },
  'from-a-refresh': {
    expects: 'A refresh that sets a cookie is not stored.',
    why: 'It is the same leak, by a second road into the cache.',
    async run(t) {
      const old = await t.stale(t.page({ cache: { maxAge: 1, swr: LONG } }));
      const trigger = await t.kept(old, { cookie: true });
      await t.rendering(trigger);
      await t.wait(300);
      await t.settle();
      const next = await t.visit(old.page);
      t.check(
        next.render !== trigger.request,
        'the refresh not to be served',
        `request ${next.request} got it`,
      );
      t.equal(next.headers.getSetCookie(), [], `the cookies of request ${next.request}`);
    },
  },
});

export const cookies: Case[] = [...core, ...strict];
