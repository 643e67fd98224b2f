import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { startRedis } from './redis.js';
import { figure, rateRow } from './rounds.js';
import { hammer, race, serveSite, stopServers } from './servers.js';

/** One server, asked with and without `Accept-Encoding: gzip`. */
async function gain(work, origin) {
  const url = `${origin}/cached`;
  const { gzip, plain } = await race({
    gzip: await hammer(url, 'HIT', { encoding: 'gzip' }),
    plain: await hammer(url, 'HIT'),
  });
  return rateRow(work, [gzip, plain], 'plain ones');
}

export default async function* () {
  const redis = await startRedis();
  try {
    const shared = await serveSite('shared', { env: redis.env });
    yield await gain('Gzipped hits from Upstash', shared);
    yield await gain('Gzipped hits from memory', await serveSite('compressing'));
    yield await gain('Gzipped hits through the Node front', await serveSite('compressing', { front: true }));

    const page = await (await fetch(`${shared}/cached`)).bytes();
    const brotli = (quality) =>
      brotliCompressSync(page, { params: { [constants.BROTLI_PARAM_QUALITY]: quality } });
    const share = ({ length }) => `${figure((100 * length) / page.length)}%`;
    const detail = `Brotli: ${share(brotli(5))} at quality 5, ${share(brotli(11))} at 11`;
    yield { work: 'Size of a gzipped hit', result: `${share(gzipSync(page))} of the page`, detail };
  } finally {
    await stopServers();
    await redis.stop();
  }
}
