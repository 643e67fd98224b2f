import { tally } from '../run/results.ts';
import { EVIDENCE } from './evidence.ts';
import { printable } from './explain.ts';
import { atLevel, labelOf, type Results, score } from './summary.ts';

/** As entities, which no Markdown reader takes for markup. */
const asText = (text: string): string =>
  printable(text).replace(/[\n\\`*_[\]<>|&~$!#]/g, (character) => `&#${character.charCodeAt(0)};`);

const row = (cells: (string | number)[]): string => `| ${cells.join(' | ')} |`;

/** It holds no times, so the same results always give the same text. */
export function toMarkdown({ runs, errors }: Results): string {
  const rows = runs.map((run) => {
    const { fail, known, 'n/a': excused } = tally(run.cases);
    const scores = [score(atLevel(run, 'core')), score(atLevel(run, 'strict'))];
    return row([asText(labelOf(run, runs)), run.evidence, ...scores, fail + known, excused]);
  });
  const notes = [
    ...Object.entries(EVIDENCE)
      .filter(([kind]) => runs.some((run) => run.evidence === kind))
      .map(([kind, meaning]) => `- **${kind}**: ${meaning}`),
    ...errors.map(({ provider, message }) => `- **${asText(provider)} did not run**: ${asText(message)}`),
  ];
  const head = [
    row(['Target', 'Evidence', 'Core', 'Strict', 'Failed', 'n/a']),
    row(['---', '---', '--:', '--:', '--:', '--:']),
  ];
  return [...head, ...rows, '', ...notes, ''].join('\n');
}
