// Pastes the commands of docs/getting-started.md into one shell, and compares what they print with the page.
import assert from 'node:assert/strict';
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdirSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { findOnPath, freePort, unpackDebian } from '@routecache/conformance/backends';

/** Only the tarballs' folder and the ports differ from the page. Its first block packs them, which the caller has done. */
export async function followGuide(tarballs, env) {
  let page = readFileSync(new URL('../docs/getting-started.md', import.meta.url), 'utf8').replaceAll(
    '/tmp/routecache',
    tarballs,
  );
  for (const port of ['4321', '4322', '6390'])
    page = page.replace(new RegExp(`\\b${port}\\b`, 'g'), await freePort());
  const blocksIn = (language) =>
    [...page.matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms'))].map(([, text]) => text);

  const redis = findOnPath('redis-server') ? undefined : await unpackDebian(['redis-server', 'redis-tools']);
  const folder = join(tarballs, 'guide/site');
  mkdirSync(folder, { recursive: true });
  const [script, log] = ['guide.sh', 'guide.log'].map((name) => join(dirname(folder), name));
  writeFileSync(script, blocksIn('sh').slice(1).join(''));
  const output = openSync(log, 'a');
  const shell = spawn('bash', ['-e', script], {
    cwd: folder,
    env: { ...env, ...redis?.env, PATH: redis ? `${env.PATH}:${join(redis.root, 'usr/bin')}` : env.PATH },
    stdio: ['ignore', output, output],
    detached: true,
  });
  const [code] = await once(shell, 'exit');
  if (code !== 0) spawn('bash', ['-c', `kill -- -${shell.pid}`], { stdio: 'ignore' });

  const printed = readFileSync(log, 'utf8');
  assert.equal(code, 0, printed);
  const answers = printed
    .split(/\r?\n/)
    .filter((line) => /^(?:x-astro-cache|Hello|\{"revalidated)/.test(line));
  assert.deepEqual(answers, blocksIn('text').join('').trim().split('\n'), printed);
}
