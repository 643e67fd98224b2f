import type { StoredSession } from '@routecache/sdk';
import * as fc from 'fast-check';
import type { Scene } from '../run/scene.ts';
import { demand, type Model, oneOfThree, waitOutLag } from './model.ts';
import type { Part } from './parts.ts';
import { isNothing, TTL } from './values.ts';

type Step = { do: 'set' | 'replace' | 'delete'; key: number; text: string; expires: boolean };

/** JSON, which a client may parse unasked, and what a column of another encoding loses. */
const TEXTS = ['a', '[["Map"]]', '{ "n": 1.0 }', '007', 'é 日本 🙂', ' \'"\\\n '];

export function sessionModel(t: Scene, backend: Part): Model<Step> {
  const writes = (['set', 'replace', 'delete'] as const).filter((name) => backend.methods.includes(name));
  const plain = { key: 0, text: TEXTS.join('') };
  // A backend need not keep `expiresAt`, but one that does must keep that of every write.
  let keepsExpiry = false;
  return {
    step: fc.record({
      do: fc.constantFrom(...writes),
      key: oneOfThree,
      text: fc.constantFrom(...TEXTS),
      expires: fc.boolean(),
    }),
    examples: [false, true].map((expires) =>
      [...writes, ...writes.slice(1)].map((name) => ({ ...plain, do: name, expires })),
    ),
    begin(note) {
      const keys = [0, 1, 2].map(() => t.site.sessionKey(crypto.randomUUID()));
      const model = new Map<number, StoredSession>();
      return async ({ do: method, key, text, expires }) => {
        const expiresAt = expires ? Date.now() + TTL * 1000 : undefined;
        if (method === 'delete') {
          note(`delete(key ${key})`);
          await backend.call('delete', keys[key]);
          model.delete(key);
        } else {
          note(`${method}(key ${key}, ${JSON.stringify(text)}, ${expires ? 'in a week' : 'undefined'})`);
          await backend.call(method, keys[key], text, expiresAt);
          if (method === 'set' || model.has(key)) model.set(key, { text, expiresAt });
        }
        await waitOutLag(t);
        const records = await Promise.all(
          keys.map((name) => backend.call<StoredSession | undefined>('get', name)),
        );
        for (const [index, found] of records.entries()) {
          const kept = model.get(index);
          if (!kept) {
            demand(isNothing(found), `\`get()\` returned a record that is not there, after \`${method}()\`.`);
            continue;
          }
          demand(!!found, `\`get()\` did not find a record, after \`${method}()\`.`);
          demand(found.text === kept.text, `\`get()\` returned other text than \`${method}()\` got.`);
          keepsExpiry ||= found.expiresAt !== undefined;
          demand(
            !keepsExpiry || found.expiresAt === kept.expiresAt,
            `\`get()\` returned another \`expiresAt\` than \`${method}()\` got.`,
          );
        }
      };
    },
  };
}
