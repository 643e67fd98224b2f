import { randomInt, randomUUID } from 'node:crypto';
import { expect } from 'vitest';

/** A browser: it keeps the cookies that it is sent. `name` is what a page should call it. */
export class Visitor {
  constructor(origin, name = 'guest', cookies = {}) {
    this.origin = origin;
    this.name = name;
    this.cookies = new Map(Object.entries(cookies));
    // No two are alike in their other headers either, which must not cost a hit.
    this.userAgent = `Browser/${randomUUID()}`;
  }

  async send(path, init = {}) {
    const cookie = [...this.cookies].map((pair) => pair.join('=')).join('; ');
    const response = await fetch(this.origin + path, {
      ...init,
      redirect: 'manual',
      headers: { 'user-agent': this.userAgent, ...(cookie && { cookie }), ...init.headers },
    });
    const { status, headers } = response;
    for (const line of headers.getSetCookie()) this.cookies.set(.../^([^=]+)=([^;]*)/.exec(line).slice(1));
    const hit = headers.get('x-astro-cache') === 'HIT' || /; hit\b/.test(headers.get('cache-status'));
    return { status, headers, hit, text: await response.text() };
  }

  async post(path, data, headers = {}) {
    const answer = await this.send(path, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...headers },
      body: JSON.stringify(data),
    });
    expect(answer.status, `POST ${path}: ${answer.text}`).toBeLessThan(400);
  }

  /** Whom the page greets, or where it redirects to. */
  async sees(path) {
    const { status, headers, text } = await this.send(path);
    return headers.get('location') ?? /Hello, (\w+)/.exec(text)?.[1] ?? `${status} ${text}`;
  }
}

/** What Google Analytics gives each browser. */
export function analyticsCookies() {
  const id = randomInt(1e9);
  return { _ga: `GA1.1.${id}.1700000000`, _ga_X1Y2Z3: `GS1.1.${id}.1.0` };
}

export const guestOf = (origin, cookies) =>
  new Visitor(origin, 'guest', { ...analyticsCookies(), ...cookies });

/** The URL from which a page loads its server island. */
export const islandIn = (html) => /\/_server-islands\/[^"']+/.exec(html)[0].replaceAll('&amp;', '&');

/** The same page under a URL that no cache has seen. */
export const cold = (path) => `${path}${path.includes('?') ? '&' : '?'}visit=${randomUUID()}`;

export async function inTurn(visitors, visit) {
  const results = [];
  for (const visitor of visitors) results.push(await visit(visitor));
  return results;
}

/** Each visitor gets their own answer, whether a member or a guest came first, or all came at once. */
export async function expectKeptApart(path, [ann, bob, guest], guestSees = 'guest') {
  const own = (visitor) => (visitor === guest ? guestSees : visitor.name);
  const together = (visitors, visit) => Promise.all(visitors.map(visit));
  for (const [order, visitors, run] of [
    ['a member first', [ann, guest, bob, ann], inTurn],
    ['a guest first', [guest, ann, bob, guest], inTurn],
    ['all at once', [ann, guest, bob, guest, ann], together],
  ]) {
    const url = cold(path);
    const seen = await run(visitors, (visitor) => visitor.sees(url));
    expect.soft(seen, `${path}, ${order}`).toEqual(visitors.map(own));
  }
}

/** The first visitor's render is a hit for the others. `before` comes earlier, and must not spoil that. */
export async function expectShared(path, visitors, { before, url = cold(path) } = {}) {
  await before?.send(url);
  const answers = await inTurn(visitors, (visitor) => visitor.send(url));
  const statuses = answers.map(({ headers }) => headers.get('cache-status')).join(' | ');
  expect
    .soft(
      answers.map(({ hit }) => hit),
      `hits on ${path} (${statuses})`,
    )
    .toEqual(visitors.map((_, index) => index > 0));
}
