import type { Level } from '../cases/case.ts';
import { breaksRun, type CaseResult, nameOf, type Run } from '../run/results.ts';
import { escapeMarkup, explain } from './explain.ts';

function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const written = Object.entries(attributes).map(
    ([key, value]) => ` ${key}="${escapeMarkup(String(value))}"`,
  );
  return `<${name}${written.join('')}>${content}</${name}>`;
}

function outcome(result: CaseResult, level: Level): string {
  const { status, failure, reason = 'a strict case, which --level core does not enforce' } = result;
  if (breaksRun(result, level)) {
    return element(
      'failure',
      { message: failure?.message ?? explain(result) },
      escapeMarkup(explain(result)),
    );
  }
  return status === 'pass' ? '' : element('skipped', { message: `${status}: ${reason}` });
}

function suite(run: Run, level: Level): string {
  const name = `${nameOf(run)} (host: ${run.host}, evidence: ${run.evidence})`;
  const failures = run.cases.filter((result) => breaksRun(result, level)).length;
  const skipped = run.cases.filter((result) => result.status !== 'pass' && !breaksRun(result, level)).length;
  const cases = run.cases.map((result) => {
    const attributes = { classname: nameOf(run), name: result.id, time: result.durationMs / 1000 };
    return `\n${element('testcase', attributes, outcome(result, level))}`;
  });
  const attributes = { name, tests: run.cases.length, failures, skipped, time: run.durationMs / 1000 };
  return `\n${element('testsuite', attributes, cases.join(''))}`;
}

export function toJunit(runs: Run[], level: Level): string {
  const suites = runs.map((run) => suite(run, level)).join('');
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', { name: 'routecache' }, suites)}\n`;
}
