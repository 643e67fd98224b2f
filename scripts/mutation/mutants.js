// The mutants: Stryker's, of built JavaScript.
import { createHash } from 'node:crypto';
import { readFileSync } from 'node:fs';
import { Instrumenter } from '@stryker-mutator/instrumenter';

/** Two mutants with the same text get a number. A name so stays the same when the code around it changes. */
function named(mutants) {
  const seen = new Map();
  const short = (code) => code.replace(/\s+/g, ' ').slice(0, 90);
  return mutants.map((mutant) => {
    const text = `${mutant.file}: ${short(mutant.original)} → ${short(mutant.replacement)}`;
    seen.set(text, (seen.get(text) ?? 0) + 1);
    return { ...mutant, name: seen.get(text) > 1 ? `${text} #${seen.get(text)}` : text };
  });
}

/** A helper that TypeScript has written into a file. It is in no provider's source. */
const COMPILERS_HELPER = /^var __\w+ = \(this && this\.__\w+\) \|\| function .*?^};$/gms;

const withoutHelpers = (source) =>
  source.replace(COMPILERS_HELPER, (helper) => `/* Stryker disable all */ ${helper}\n// Stryker restore all`);

/** Resolves with every mutant of these files, and with the files in which each can be switched on by its id. */
export async function findMutants(names) {
  const sources = new Map(names.map((name) => [name, withoutHelpers(readFileSync(name, 'utf8'))]));
  const silent = new Proxy({}, { get: () => () => false });
  const { files, mutants } = await new Instrumenter(silent).instrument(
    names.map((name) => ({ name, content: sources.get(name), mutate: true })),
    { plugins: null, excludedMutations: [], ignorers: [] },
  );
  const live = mutants.filter(({ status }) => status !== 'Ignored');
  const located = live.map(({ id, fileName: file, location: { start, end }, replacement }) => {
    const lines = sources
      .get(file)
      .split('\n')
      .slice(start.line, end.line + 1);
    lines.push(lines.pop().slice(0, end.column));
    return { id, file, line: start.line + 1, original: lines.join('\n').slice(start.column), replacement };
  });
  return {
    files: Object.fromEntries(files.map(({ name, content }) => [name, content])),
    all: named(located),
  };
}

/** Those whose names hash lowest, so that a change to the code changes little of the sample. */
export function sample(mutants, size, seed) {
  const rank = new Map(
    mutants.map((each) => [each, createHash('sha256').update(`${seed} ${each.name}`).digest('hex')]),
  );
  return mutants.toSorted((a, b) => (rank.get(a) < rank.get(b) ? -1 : 1)).slice(0, size);
}
