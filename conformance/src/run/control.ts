import type { Instance } from '../hosts/host.ts';
import { CONTROL_PATH, type Command, pack, type Reply, SECRET_HEADER, unpack } from '../site/protocol.ts';
import { limit } from '../time.ts';
import { Mismatch } from './mismatch.ts';

/** A purge has 5 s to settle, and the rest is for a busy machine. */
const DEADLINE_MS = 8000;

async function ask<Value>(instance: Instance, secret: string, command: Command): Promise<Reply<Value>> {
  const { status, body } = await instance.send({
    method: 'POST',
    path: CONTROL_PATH,
    headers: { [SECRET_HEADER]: secret, 'content-type': 'application/octet-stream' },
    body: pack(command),
  });
  const text = Buffer.concat(await Array.fromAsync(body)).toString();
  if (status === 200) return unpack(text);
  throw new Mismatch('the site to answer a POST', `it got ${status}${text ? `: ${text.slice(0, 200)}` : ''}`);
}

/** Sends a command to the site's control route. Like any request, it passes through the provider. */
export function control<Value>(instance: Instance, secret: string, command: Command): Promise<Reply<Value>> {
  const what =
    command.do === 'purge'
      ? 'invalidate() to settle'
      : command.do === 'driver'
        ? `${command.call[0]}() to settle`
        : 'the site to answer a POST';
  const tooSlow = (): Error =>
    new Mismatch(what, `it was still hanging after ${DEADLINE_MS / 1000} s`, 'timeout');
  return limit(DEADLINE_MS, ask<Value>(instance, secret, command), tooSlow);
}
