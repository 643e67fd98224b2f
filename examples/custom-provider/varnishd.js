import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { findOnPath, isDebian, LOOPBACK, startProcess, unpackDebian } from '@routecache/conformance/backends';

/** The installed varnishd, or else Debian's, unpacked into a cache folder. */
export async function findVarnishd() {
  const file = findOnPath('varnishd');
  if (file) return { file, parameters: [] };
  if (!isDebian()) throw new Error('Install Varnish with its xkey module (varnish-modules).');
  const { root, env } = await unpackDebian(['varnish', 'varnish-modules']);
  const modules = env.LD_LIBRARY_PATH.split(':').map((folder) => join(folder, 'varnish/vmods'));
  return {
    file: join(root, 'usr/sbin/varnishd'),
    env,
    parameters: [`vmod_path=${modules.find(existsSync)}`],
  };
}

/** Runs default.vcl on `port`, in front of the site at `origin`. */
export async function startVarnish({ file, env, parameters }, { port, origin, token }) {
  const folder = mkdtempSync(join(tmpdir(), 'varnish-'));
  const vcl = readFileSync(new URL('./default.vcl', import.meta.url), 'utf8');
  writeFileSync(join(folder, 'site.vcl'), vcl.replace('4321', new URL(origin).port));
  // The kit sends each render's script in a header, and some of its URLs are long.
  const roomy = [
    'http_req_hdr_len=32k',
    'http_req_size=64k',
    'workspace_client=256k',
    'workspace_backend=256k',
  ];
  const args = [
    ...['-F', '-j', 'none', '-T', 'none', '-a', `${LOOPBACK}:${port}`, '-s', 'malloc,128m'],
    ...['-n', join(folder, 'work'), '-f', join(folder, 'site.vcl')],
    ...[...parameters, ...roomy].flatMap((parameter) => ['-p', parameter]),
  ];
  const command = {
    label: 'varnishd',
    file,
    args,
    env: { ...env, VARNISH_PURGE_TOKEN: token },
    signal: 'SIGTERM',
  };
  const varnish = await startProcess(command, port);
  return {
    origin: `http://${LOOPBACK}:${port}`,
    async stop() {
      await varnish.stop();
      rmSync(folder, { recursive: true, force: true });
    },
  };
}
