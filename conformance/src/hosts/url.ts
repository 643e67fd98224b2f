import { messageOf, SetupError } from '../errors.ts';
import { control } from '../run/control.ts';
import type { Host, Instance } from './host.ts';
import { sendOverHttp } from './http.ts';

/** A copy of the kit's site that someone has deployed at `origin`. */
export async function startUrlHost(origin: string): Promise<Host> {
  const secret = process.env.ROUTECACHE_KIT_SECRET?.trim();
  if (!secret)
    throw new SetupError('--url needs ROUTECACHE_KIT_SECRET, with the value that the deployed site has.');
  const instance: Instance = {
    send: (request) => sendOverHttp(origin, request),
    logs: () => '',
    stop: async () => {},
  };
  try {
    await control(instance, secret, { do: 'state', scene: 'greeting' });
  } catch (error) {
    throw new SetupError(
      `${origin} does not answer as the kit's site with this ROUTECACHE_KIT_SECRET. ${messageOf(error)}`,
    );
  }
  return { secret, launch: async () => instance, stop: async () => {} };
}
