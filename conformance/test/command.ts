import { execFile } from 'node:child_process';
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { afterAll } from 'vitest';

const scratch = mkdtempSync(join(tmpdir(), 'routecache-command-'));
writeFileSync(join(scratch, 'package.json'), '{ "type": "module" }');
afterAll(() => rmSync(scratch, { recursive: true }));

let files = 0;
export function file(content = '', extension = 'mjs') {
  const path = join(scratch, `${++files}.${extension}`);
  writeFileSync(path, content);
  return path;
}

export const command = (...args) =>
  new Promise((resolve) => {
    execFile(
      process.execPath,
      ['conformance/bin/routecache-conformance.js', ...args],
      (error, stdout, stderr) => resolve({ code: error?.code ?? 0, output: stdout + stderr }),
    );
  });
