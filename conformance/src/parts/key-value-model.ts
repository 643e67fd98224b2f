import * as fc from 'fast-check';
import type { Scene } from '../run/scene.ts';
import { anyBytes, demand, type Model, oneOfThree, someOfThree, waitOutLag } from './model.ts';
import type { Part } from './parts.ts';
import { holdsBytes, isNothing, newNames, TTL } from './values.ts';

type Step =
  | { do: 'set'; key: number; bytes: number[] }
  | { do: 'delete'; key: number }
  | { do: 'writeMarks'; marks: number[] };

let ticks = 0;
export const markText = (): string =>
  `${String(Date.now()).padStart(15, '0')}-${String(++ticks).padStart(8, '0')}`;

export function keyValueModel(t: Scene, backend: Part): Model<Step> {
  const set: Step = { do: 'set', key: 0, bytes: [0, 255, 128] };
  const mark: Step = { do: 'writeMarks', marks: [1, 2] };
  return {
    step: fc.oneof(
      fc.record({ do: fc.constant('set' as const), key: oneOfThree, bytes: anyBytes }),
      fc.record({ do: fc.constant('delete' as const), key: oneOfThree }),
      fc.record({ do: fc.constant('writeMarks' as const), marks: someOfThree }),
    ),
    examples: [[set, { ...set, bytes: [1] }, mark, mark, { do: 'delete', key: 0 }]],
    begin(note) {
      const [keys, marks] = [newNames(3), newNames(3)];
      const values = new Map<number, number[]>();
      let texts = ['', '', ''];

      async function compareValues(last: string): Promise<void> {
        const found = await Promise.all(keys.map((key) => backend.call<unknown>('get', key)));
        for (const [key, value] of found.entries()) {
          const bytes = values.get(key);
          if (bytes) {
            demand(!isNothing(value), `\`get()\` did not find what \`set()\` stored, after \`${last}()\`.`);
            demand(holdsBytes(backend, value, bytes), '`get()` returned other bytes than `set()` got.');
          } else
            demand(isNothing(value), `\`get()\` returned a value that is not there, after \`${last}()\`.`);
        }
      }

      async function compareMarks(written: number[], position: string): Promise<void> {
        const found = (await backend.call<(string | undefined)[]>('readMarks', marks)).map(
          (text) => text ?? '',
        );
        demand(found.length === marks.length, '`readMarks()` must answer once for each mark, in order.');
        for (const [mark, text] of found.entries()) {
          const old = texts[mark] as string;
          if (written.includes(mark))
            demand(text > old, '`readMarks()` did not show what `writeMarks()` wrote.');
          else demand(text === old, '`readMarks()` changed for a mark that `writeMarks()` did not get.');
        }
        const areLater = written.every((mark) => (found[mark] as string) > position);
        demand(areLater, '`position()` sorted after a purge that came later.');
        texts = found;
      }

      return async (step) => {
        const position = backend.methods.includes('position') ? await backend.call<string>('position') : '';
        if (step.do === 'set') {
          note(`set(key ${step.key}, bytes [${step.bytes}])`);
          await backend.call('set', keys[step.key], Uint8Array.from(step.bytes), TTL);
          values.set(step.key, step.bytes);
        } else if (step.do === 'delete') {
          note(`delete(key ${step.key})`);
          await backend.call('delete', keys[step.key]);
          values.delete(step.key);
        } else {
          note(`writeMarks(marks [${step.marks}])`);
          const names = step.marks.map((index) => marks[index]);
          await backend.call('writeMarks', names, TTL, markText);
        }
        await waitOutLag(t);
        await compareValues(step.do);
        await compareMarks(step.do === 'writeMarks' ? step.marks : [], position);
      };
    },
  };
}
