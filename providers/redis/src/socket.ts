// Not ioredis's own connector, whose socket keeps a script alive and cannot be reset once it is under TLS.
import { connect, isIP, type Socket } from 'node:net';
import { checkServerIdentity, connect as connectTls } from 'node:tls';
import type { Settings } from './settings.ts';
import type { Address } from './url.ts';

export interface Transport {
  stream: Socket;
  /** Whether the TLS handshake went through, and nothing has come since. */
  isSilentSinceHandshake(): boolean;
  abort(): void;
}

/** A socket that never keeps the process alive. The timer of a command that waits does that. */
export function openSocket({ host, port, path }: Address, { tls, addresses }: Settings): Transport {
  const plain = connect(path ? { path } : { host, port, autoSelectFamily: true }).unref();
  // Servers that a cluster or a Sentinel names are often known by IP address, and share the certificate of a URL's host.
  const names = [host, ...addresses.map((address) => address.host)];
  const stream = tls
    ? connectTls({
        ...tls,
        socket: plain,
        servername: names.find((name) => !isIP(name)),
        checkServerIdentity(_, certificate) {
          const mismatches = names.map((name) => checkServerIdentity(name, certificate));
          return mismatches.every(Boolean) ? mismatches[0] : undefined;
        },
      })
    : plain;
  let hasShakenHands = false;
  stream.once('secureConnect', () => (hasShakenHands = true));
  return {
    stream,
    isSilentSinceHandshake: () => hasShakenHands && stream.bytesRead === 0,
    abort() {
      // After an orderly close TCP would go on sending what it holds, and a failed write could still land.
      if (!path && plain.readyState === 'open' && !plain.destroyed) plain.resetAndDestroy();
      stream.destroy();
    },
  };
}
