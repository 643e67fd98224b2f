import type { CaseResult } from '../run/results.ts';

/** A provider's message or a tag may hold control characters, which a terminal or an XML parser would act on. */
export function printable(text: string): string {
  return text.toWellFormed().replace(/[^\P{Cc}\n\t]|[\ufffe\uffff]/gu, (character) => {
    return `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`;
  });
}

/** Why a case breaks a run, in plain text. */
export function explain({ expects, why, failure }: CaseResult): string {
  if (!failure) return 'This case passes now. Take it out of the baseline.';
  const requests = failure.trace.length > 0 ? ['Requests:', ...failure.trace.map((line) => `  ${line}`)] : [];
  return printable([expects, `Why it matters: ${why}`, failure.message, ...requests].join('\n'));
}

export function escapeMarkup(text: string): string {
  return printable(text).replace(/[&<>"']/g, (character) => `&#${character.charCodeAt(0)};`);
}
