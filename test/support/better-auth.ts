import { randomUUID } from 'node:crypto';
import { expect } from 'vitest';
import { cold, inTurn } from './visitors.ts';

export function signUpWithBetterAuth(member) {
  const account = { name: member.name, email: `${member.name}@example.com`, password: randomUUID() };
  return member.post('/better-auth/api/sign-up/email', account, { origin: 'http://localhost' });
}

/** Better Auth's own JSON routes hold session tokens. Each visitor must get their own, and a guest none. */
export async function expectOwnSessions([ann, bob, guest]) {
  const tokenOf = ({ cookies }) => cookies.get('__Secure-better-auth.session_token')?.split('.')[0];
  expect([tokenOf(ann), tokenOf(bob)]).not.toContain(undefined);
  for (const route of ['list-sessions', 'get-session']) {
    for (const visitors of [
      [ann, guest, bob],
      [guest, ann, bob],
    ]) {
      const url = cold(`/better-auth/api/${route}`);
      const answers = await inTurn(visitors, (visitor) => visitor.send(url));
      const tokens = answers.map(({ text }) => /"token":"([^"]+)"/.exec(text)?.[1]);
      expect.soft(tokens, `${route}, ${visitors[0].name} first`).toEqual(visitors.map(tokenOf));
    }
  }
}
