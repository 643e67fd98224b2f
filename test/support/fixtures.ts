import { cpSync, mkdtempSync, realpathSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { linkPackages, ROOT, writeFiles } from './astro.ts';

/** A site made of folders under test/fixtures, which sees only the named packages. It may outlive a test. */
export function siteFrom(folders, packages) {
  const site = realpathSync(mkdtempSync(join(tmpdir(), 'routecache-test-')));
  for (const folder of folders) cpSync(join(ROOT, 'test/fixtures', folder), site, { recursive: true });
  const dependencies = Object.fromEntries(packages.map((name) => [name, '*']));
  writeFiles(site, { 'package.json': JSON.stringify({ type: 'module', dependencies }) });
  linkPackages(site, packages);
  return { site, remove: () => rmSync(site, { recursive: true, force: true }) };
}
