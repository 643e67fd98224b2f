import { brotliCompressSync, constants, gzipSync } from 'node:zlib';
import { figure, rateRow } from './rounds.js';
import { hammer, race, serveSite, stopServers } from './servers.js';

export default async function* () {
  try {
    const url = `${await serveSite('memory-gzip')}/cached`;
    const { gzip, plain } = await race({
      gzip: await hammer(url, 'HIT', { encoding: 'gzip' }),
      plain: await hammer(url, 'HIT'),
    });
    yield rateRow('Hits with `compress: true`', [gzip, plain], 'plain ones');

    const page = await (await fetch(url)).bytes();
    const brotli = (quality) =>
      brotliCompressSync(page, { params: { [constants.BROTLI_PARAM_QUALITY]: quality } });
    const share = ({ length }) => `${figure((100 * length) / page.length)}%`;
    const detail = `Brotli: ${share(brotli(5))} at quality 5, ${share(brotli(11))} at 11`;
    yield { work: 'Size of a gzipped hit', result: `${share(gzipSync(page))} of the page`, detail };
  } finally {
    await stopServers();
  }
}
