// What the SDK's builders refuse, before any of a provider's own code runs.
import { type Case, ownCases } from '../../../conformance/dist/cases/case.js';
import { holds, recordOf, stored } from '../../../conformance/dist/cases/records.js';
import { MEGABYTE, recordOfSize } from '../../../conformance/dist/cases/sessions.js';

export const refusals: Case[] = [
  ...ownCases('input', {
    'bad-option': {
      expects: 'A bad option makes the factory throw an error that has a code and names the option.',
      why: 'A mistake in `bypass` would otherwise show drafts to everyone.',
      async run(t) {
        const { error } = await t.command({ do: 'construct', options: { bypass: 'preview' } });
        t.check(error !== undefined, 'the factory to throw', 'it made a provider');
        t.check(
          Boolean(error?.code && error.message.includes('bypass')),
          'a code, and "bypass" in the message',
          `the error was ${JSON.stringify(error)}`,
        );
      },
    },
  }),
  ...ownCases('sessions', {
    'too-large': {
      expects: 'A record over 1 MB is refused with a code and the limit, and the old one stays.',
      why: 'The visitor must not lose the session that they had.',
      needs: ['sessions'],
      async run(t) {
        const id = await stored(t, recordOf('old'));
        const { error } = await t.command({
          do: 'driver',
          call: ['setItem', id, recordOfSize(MEGABYTE + 1)],
        });
        t.check(
          Boolean(error?.code && /1 ?Mi?B/.test(error.message)),
          'an error with a code and "1 MB"',
          `it was ${JSON.stringify(error)}`,
        );
        await holds(t, id, recordOf('old'));
      },
    },
    'bad-option': {
      expects: "A bad option makes the driver's factory throw an error that has a code and names the option.",
      why: 'A ttl that is ignored keeps sessions for ever.',
      needs: ['sessions'],
      async run(t) {
        const { error } = await t.command({ do: 'construct-driver', options: { ttl: '1h' } });
        t.check(
          Boolean(error?.code && error.message.includes('ttl')),
          'an error with a code and "ttl"',
          `it was ${JSON.stringify(error)}`,
        );
      },
    },
  }),
];
