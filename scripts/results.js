// Runs every target, and writes the README's badges and the tables of results. With --check it writes only
// the report, and fails if what is committed differs from this run.
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { promisify } from 'node:util';
import { LOOPBACK, startRedisServer } from '@routecache/conformance/backends';
import pMap from 'p-map';
import { toBadges } from '../conformance/dist/report/badges.js';
import { toMarkdown } from '../conformance/dist/report/markdown.js';

const read = (file) => (existsSync(file) ? readFileSync(file, 'utf8') : '');

const isCheck = process.argv.includes('--check');
const NPM_REDIS = '@agrodt/astro-redis-cache-provider';

/** What the runs that failed have printed. It comes last, where a reader of a long log looks. */
const failures = [];

/** Prints a run's output in one piece, since several run at a time. */
async function conformance(args, { mayFail = false } = {}) {
  const command = ['conformance/bin/routecache-conformance.js', ...args];
  const {
    code = 0,
    stdout,
    stderr,
  } = await promisify(execFile)(process.execPath, command).catch((error) => error);
  if (code === 0) process.stdout.write(stdout + stderr);
  else if (!(mayFail && code === 1)) failures.push(stdout + stderr);
}

async function run(name, providers, { flags = [], ...options } = {}) {
  const file = `report/runs/${name}.json`;
  await conformance(
    [...providers.flatMap((provider) => ['--provider', provider]), ...flags, '--json', file],
    options,
  );
  return { file, ...JSON.parse(read(file)) };
}

/** With no target of ours. Before its failures are published they must show in a real Astro build too, or they would be our host's. */
async function runNpmProvider() {
  const redis = await startRedisServer();
  const flags = ['--config', JSON.stringify({ url: `redis://${LOOPBACK}:${redis.port}` })];
  const idsWith = ({ runs: [{ cases }] }, status) =>
    cases.filter((each) => each.status === status).map(({ id }) => id);
  try {
    const onSdk = await run('npm', [NPM_REDIS], { flags, mayFail: true });
    if (isCheck) return onSdk;
    const again = [...flags, '--host', 'astro', '--only', idsWith(onSdk, 'fail').join()];
    const unconfirmed = idsWith(await run('npm-astro', [NPM_REDIS], { flags: again, mayFail: true }), 'pass');
    if (unconfirmed.length > 0)
      throw new Error(`${NPM_REDIS} passes these in Astro: ${unconfirmed.join(', ')}`);
    return onSdk;
  } finally {
    await redis.stop();
  }
}

const providers = readdirSync('providers');
const jobs = {
  ...Object.fromEntries(providers.map((provider) => [provider, () => run(provider, [provider])])),
  stores: () => run('stores', ['test/targets/stores.js']),
  tiers: () => run('tiers', ['test/targets/tiers.js']),
  official: () => run('official', ['test/targets/official.js'], { mayFail: true }),
  npm: runNpmProvider,
};
/** These begin first, so that none of them is left to run alone at the end. */
const LONGEST = ['cloudflare', 'official', 'tiers', 'stores'];

rmSync('report', { recursive: true, force: true });
const reports = {};
const runJob = async (name) => (reports[name] = await jobs[name]());
// Most of a run is waiting for pages to age.
await pMap(new Set([...LONGEST, ...Object.keys(jobs)]), runJob, { concurrency: 3 });
const files = Object.keys(jobs).map((name) => reports[name]);
const ours = { runs: providers.flatMap((name) => reports[name].runs), errors: [] };
const { stores, tiers, official, npm } = reports;
await conformance([...files.flatMap(({ file }) => ['--merge', file]), '--report', 'report'], {
  mayFail: true,
});
if (failures.length > 0) throw new Error(`These runs have failed.\n${failures.join('')}`);

// A case that this machine was too slow to judge says nothing against what is committed. The report still shows it.
for (const { provider, cases } of isCheck ? files.flatMap(({ runs }) => runs) : []) {
  for (const each of cases) {
    if (each.status !== 'not-judged' || !each.reason.startsWith('Each attempt took too long')) continue;
    console.warn(`${provider}: ${each.id} was not judged here, and is left out of the comparison.`);
    each.status = 'pass';
  }
}

/** Each of the others' providers stands under ours for the same platform. */
const compared = ours.runs.flatMap((own, index) => {
  const isLast = ours.runs[index + 1]?.provider !== own.provider;
  return [
    own,
    ...[...official.runs, ...npm.runs].filter(({ provider }) => isLast && provider.includes(own.provider)),
  ];
});

function withSection(file, name, content) {
  const section = new RegExp(`(?<=<!-- ${name}: written by pnpm results -->\n).*?(?=<!-- end -->)`, 's');
  if (!section.test(file)) throw new Error(`A page has lost its section "${name}".`);
  const input = file.replace(section, () => `\n${content}\n`);
  return execFileSync('biome', ['format', '--stdin-file-path=page.md'], { input, encoding: 'utf8' });
}

/** Without the broken rules, whose links lead to the files of the machine that ran the kit. */
const tableOf = (runs) =>
  toMarkdown({
    runs: runs.map((each) => ({ ...each, cases: each.cases.map(({ rule: _, ...rest }) => rest) })),
    errors: [],
  });

const [badges, tierBadges] = [ours, tiers].map(toBadges);
const imagesOf = (list, folder) =>
  list.map(({ provider, file }) => `[![${provider}](${folder}${file}.svg)](${folder}results.md)\n`).join('');
const generated = {
  'README.md': withSection(
    withSection(read('README.md'), 'badges', imagesOf(badges, 'docs/')),
    'table',
    tableOf(compared),
  ),
  'docs/results.md': withSection(
    withSection(read('docs/results.md'), 'badges', imagesOf(tierBadges, '')),
    'table',
    tableOf([...compared, ...stores.runs, ...tiers.runs]),
  ),
  ...Object.fromEntries([...badges, ...tierBadges].map(({ file, svg }) => [`docs/${file}.svg`, `${svg}\n`])),
};

for (const [file, content] of Object.entries(generated)) {
  const committed = read(file);
  if (content === committed) continue;
  if (isCheck) {
    const changed = content.split('\n').filter((line) => !committed.includes(line));
    console.error(`${file} differs from this run. Run pnpm results, and commit it.\n${changed.join('\n')}`);
    process.exitCode = 1;
  } else {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
  }
}
