// Runs every target, and writes the README's badges and the tables of results. With --check it writes only
// the report, and fails if what is committed differs from this run.
import { execFileSync, spawnSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { toBadges } from '../conformance/dist/report/badges.js';
import { toMarkdown } from '../conformance/dist/report/markdown.js';

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

function conformance(args, { mayFail = false } = {}) {
  const stdio = ['ignore', mayFail ? 'ignore' : 'inherit', 'inherit'];
  const { status } = spawnSync(process.execPath, ['conformance/bin/routecache-conformance.js', ...args], {
    stdio,
  });
  if (status !== 0 && !(mayFail && status === 1)) process.exit(status ?? 2);
}

function run(name, providers, options) {
  const file = `report/runs/${name}.json`;
  conformance([...providers.flatMap((provider) => ['--provider', provider]), '--json', file], options);
  return { file, ...JSON.parse(read(file)) };
}

rmSync('report', { recursive: true, force: true });
const ours = run('ours', readdirSync('providers'));
const more = run('more', ['test/targets/stores.js', 'examples/custom-provider']);
console.log("\nAstro's own providers…");
const official = run('official', ['test/targets/official.js'], { mayFail: true });
conformance([...[ours, more, official].flatMap(({ file }) => ['--merge', file]), '--report', 'report'], {
  mayFail: true,
});

/** Each of Astro's providers stands under ours for the same platform. */
const compared = ours.runs.flatMap((own, index) => {
  const isLast = ours.runs[index + 1]?.provider !== own.provider;
  return [own, ...official.runs.filter(({ provider }) => isLast && provider.includes(own.provider))];
});

function withSection(file, name, content) {
  const section = new RegExp(`(?<=<!-- ${name}: written by pnpm results -->\n).*?(?=<!-- end -->)`, 's');
  if (!section.test(file)) throw new Error(`A page has lost its section "${name}".`);
  const input = file.replace(section, () => `\n${content}\n`);
  return execFileSync('biome', ['format', '--stdin-file-path=page.md'], { input, encoding: 'utf8' });
}

const badges = toBadges(ours);
const images = badges
  .map(({ provider, file }) => `[![${provider}](docs/${file}.svg)](docs/results.md)\n`)
  .join('');
const generated = {
  'README.md': withSection(
    withSection(read('README.md'), 'badges', images),
    'table',
    toMarkdown({ runs: compared, errors: [] }),
  ),
  'docs/results.md': withSection(
    read('docs/results.md'),
    'table',
    toMarkdown({ runs: [...compared, ...more.runs], errors: [] }),
  ),
  ...Object.fromEntries(badges.map(({ file, svg }) => [`docs/${file}.svg`, `${svg}\n`])),
};

for (const [file, content] of Object.entries(generated)) {
  const committed = read(file);
  if (content === committed) continue;
  if (process.argv.includes('--check')) {
    const changed = content.split('\n').filter((line) => !committed.includes(line));
    console.error(`${file} differs from this run. Run pnpm results, and commit it.\n${changed.join('\n')}`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
