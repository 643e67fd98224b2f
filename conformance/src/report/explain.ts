import type { CaseResult } from '../run/results.ts';

/** A provider's message or a tag may hold control characters, which a terminal or an XML parser would act on. */
export function printable(text: string): string {
  return text.toWellFormed().replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** Why a case breaks a run, in plain text. */
export function explain({ expects, why, failure, replayed }: CaseResult): string {
  if (!failure) return 'This case passes now. Take it out of the baseline.';
  const section = (title: string, lines: string[] = []): string[] =>
    lines.length > 0 ? [title, ...lines.map((line) => `  ${line}`)] : [];
  const lines = [
    expects,
    `Why it matters: ${why}`,
    failure.message,
    ...(replayed ? ['It timed out beside the other cases, and this is how it ended alone.'] : []),
    ...section('Requests:', failure.trace),
    ...section('Cache headers of the last response:', failure.headers),
    ...section("The provider's log:", failure.log),
  ];
  return printable(lines.join('\n'));
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
