// The second process of the `processes` cases: one instance of the site, which answers its parent.
import { messageOf } from '../errors.ts';
import type { Parts } from '../parts/parts.ts';
import { Broken } from '../run/mismatch.ts';
import type { Instance } from './host.ts';
import type { Described, Question, Reply, Sent } from './other-process.ts';
import { hostFor, loadSubject } from './sdk.ts';

let instance: Instance;
let parts: Parts;

async function answer(question: Question): Promise<Described | Sent | unknown[] | undefined> {
  if (question.do === 'each') return parts[question.part]?.each(question.method, question.calls);
  if (question.do === 'send') {
    const { status, headers, body } = await instance.send(question.request);
    return { status, headers: [...headers], body: await Array.fromAsync(body) };
  }
  const host = hostFor(await loadSubject(question.modules));
  instance = await host.launch(question.settings);
  parts = host.open(question.settings);
  return Object.fromEntries(
    Object.entries(parts).map(([name, part]) => [name, part && { kind: part.kind, methods: part.methods }]),
  );
}

process.on('disconnect', () => process.exit());
// As in the first process, the cases judge what comes of these.
process.on('unhandledRejection', () => {});
process.on('message', async ({ id, ...question }: Question & { id: number }) => {
  const reply: Reply = await answer(question).then(
    (value) => ({ id, value }),
    (error) => ({ id, error: { message: messageOf(error), isBroken: error instanceof Broken } }),
  );
  process.send?.(reply);
});
