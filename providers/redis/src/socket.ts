import { connect, isIP, type Socket } from 'node:net';
import { checkServerIdentity, connect as connectTls } from 'node:tls';
import type { Address, Settings } from './settings.ts';

export interface Transport {
  stream: Socket;
  /** The event after which `stream` can be used. */
  opened: 'connect' | 'secureConnect';
  abort(): void;
}

/** A socket that never keeps the process alive. The timer of a command that waits does that. */
export function openSocket({ host, port }: Address, settings: Settings): Transport {
  const tcp = connect({ host, port, autoSelectFamily: true }).unref();
  const stream = settings.tls
    ? connectTls({
        socket: tcp,
        ca: settings.tls.ca,
        servername: [host, settings.host].find((name) => !isIP(name)),
        // A cluster's nodes are often known by IP address, and share a certificate for the name in the URL.
        checkServerIdentity: (_, certificate) =>
          checkServerIdentity(host, certificate) && checkServerIdentity(settings.host, certificate),
      })
    : tcp;
  return {
    stream,
    opened: settings.tls ? 'secureConnect' : 'connect',
    abort() {
      // After an orderly close the system would go on sending what it holds, and a failed write could still land.
      if (tcp.readyState === 'open' && !tcp.destroyed) tcp.resetAndDestroy();
      stream.destroy();
    },
  };
}
