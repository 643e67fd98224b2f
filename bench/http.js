import { alternate, rateRow } from './rounds.js';
import { hammer, serveScript, serveSite, stopServers } from './servers.js';

const ROUNDS = 11;

const hits = async (cache, options) => hammer(`${await serveSite(cache, options)}/cached`, 'HIT');

export default async function* () {
  try {
    const none = await serveSite('none');
    const { ours, peer, replay, front, limit } = await alternate(ROUNDS, {
      ours: await hits('ours'),
      peer: await hits('peer'),
      replay: await hits('replay'),
      front: await hits('ours', { front: true }),
      limit: await hammer(await serveScript(['limit.js', `${none}/cached`]), null),
    });
    yield rateRow('Hit over HTTP, standalone adapter', [ours, peer], 'the peer', 2);
    yield rateRow('The same, with a provider that only replays', [replay, peer], 'the peer');

    const mode = 'middleware';
    const mounted = await alternate(ROUNDS, {
      ours: await hits('ours', { mode }),
      peer: await hits('peer', { mode }),
    });
    yield rateRow('Hit over HTTP, adapter as middleware', [mounted.ours, mounted.peer], 'the peer', 2);
    yield rateRow('Hit through the Node front', [front, peer], 'the peer', 6);
    yield rateRow('The same', [front, limit], 'of the limit', 0.6, '%');

    const cached = await serveSite('ours');
    const never = await alternate(2 * ROUNDS - 1, {
      ours: await hammer(`${cached}/uncached`, null),
      none: await hammer(`${none}/uncached`, null),
    });
    yield rateRow('A route that is never cached', [never.ours, never.none], 'of no cache', 0.95, '%');
    const alwaysNew = true;
    const miss = await alternate(2 * ROUNDS - 1, {
      ours: await hammer(`${cached}/cached`, 'MISS', { alwaysNew }),
      none: await hammer(`${none}/cached`, null, { alwaysNew }),
    });
    yield rateRow('A miss', [miss.ours, miss.none], 'of no cache', 0.85, '%');
  } finally {
    await stopServers();
  }
}
