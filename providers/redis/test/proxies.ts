// The proxies of the kit's scenarios, for as long as a test runs.
import { Command } from 'ioredis-6';
import * as proxies from '../conformance/proxies.ts';
import { clientOf, own } from './support.ts';

export const startBalancer = (target) => own(proxies.startBalancer(target));

/** Resolves with its port. */
export const startAnswering = async (answer) => (await own(proxies.startAnswering(answer))).port;

/** One address for a real cluster, which says that it is a single server. The nodes themselves answer CROSSSLOT. */
export async function shardedAnswers(ports) {
  const nodes = ports.map((port) => clientOf(port, { protocol: 2 }));
  const ranges = await nodes[0].cluster('SLOTS');
  return async (name, parameters) => {
    if (name === 'HELLO') return ['server', 'redis', 'version', '7.4.0', 'mode', 'standalone'];
    if (name === 'CLUSTER') throw new Error('ERR command is not allowed');
    if (name === 'SCAN')
      return ['0', (await Promise.all(nodes.map((node) => node.keys(parameters[2])))).flat()];
    const slot = new Command(name, parameters.map(String)).getSlot() ?? 0;
    const [, , [, port]] = ranges.find(([first, last]) => first <= slot && slot <= last);
    return nodes[ports.indexOf(port)].callBuffer(name, parameters);
  };
}
