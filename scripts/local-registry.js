// A registry on loopback that has only the given tarballs, for trying `astro add` before a release.
import { execFileSync } from 'node:child_process';
import { readFileSync } from 'node:fs';
import { serveHttp } from '@routecache/conformance/backends';

export async function serveRegistry(tarballs) {
  const documents = new Map();
  const server = await serveHttp(async (request, response) => {
    const document = documents.get(decodeURIComponent(request.url));
    response.writeHead(document ? 200 : 404).end(document ?? '{}');
  });
  for (const file of tarballs) {
    const manifest = JSON.parse(execFileSync('tar', ['-xzOf', file, 'package/package.json']));
    const { name, version } = manifest;
    const release = { ...manifest, dist: { tarball: `${server.origin}/${name}.tgz` } };
    const releases = { name, 'dist-tags': { latest: version }, versions: { [version]: release } };
    documents.set(`/${name}`, JSON.stringify(releases));
    documents.set(`/${name}/latest`, JSON.stringify(release));
    documents.set(`/${name}.tgz`, readFileSync(file));
  }
  return server;
}
