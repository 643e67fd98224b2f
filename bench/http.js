import { rateRow } from './rounds.js';
import { hammer, race, serveScript, serveSite, stopServers } from './servers.js';

const hits = async (cache, options) => hammer(`${await serveSite(cache, options)}/cached`, 'HIT');

export default async function* () {
  try {
    const none = await serveSite('none');
    const { ours, peer, replay, front, limit } = await race({
      ours: await hits('ours'),
      peer: await hits('peer'),
      replay: await hits('replay'),
      front: await hits('ours', { front: true }),
      limit: await hammer(await serveScript(['limit.js', `${none}/cached`]), null),
    });
    yield rateRow('Hit over HTTP, standalone adapter', [ours, peer], 'the peer', 2);
    yield rateRow('The same, with a provider that only replays', [replay, peer], 'the peer');

    const mode = 'middleware';
    const mounted = await race({
      ours: await hits('ours', { mode }),
      peer: await hits('peer', { mode }),
    });
    yield rateRow('Hit over HTTP, adapter as middleware', [mounted.ours, mounted.peer], 'the peer', 2);
    yield rateRow('Hit through the Node front', [front, peer], 'the peer', 6);
    yield rateRow('The same', [front, limit], 'of the limit', 0.6, '%');

    const cached = await serveSite('ours');
    const peers = await serveSite('peer');
    const never = await race({
      ours: await hammer(`${cached}/uncached`, null),
      peer: await hammer(`${peers}/uncached`, null),
      none: await hammer(`${none}/uncached`, null),
    });
    yield rateRow('A route that is never cached', [never.ours, never.none], 'of no cache', 0.95, '%');
    yield rateRow('The same, with the peer', [never.peer, never.none], 'of no cache', undefined, '%');
    const alwaysNew = true;
    const miss = await race({
      ours: await hammer(`${cached}/cached`, 'MISS', { alwaysNew }),
      peer: await hammer(`${peers}/cached`, 'MISS', { alwaysNew }),
      keep: await hammer(`${await serveSite('keep')}/cached`, 'MISS', { alwaysNew }),
      none: await hammer(`${none}/cached`, null, { alwaysNew }),
    });
    yield rateRow('A miss', [miss.ours, miss.none], 'of no cache', 0.85, '%');
    for (const [name, work] of [
      ['keep', 'The same, with a provider that only keeps the bytes'],
      ['peer', 'The same, with the peer'],
    ]) {
      yield rateRow(work, [miss[name], miss.none], 'of no cache', undefined, '%');
    }
  } finally {
    await stopServers();
  }
}
