import type { Connection } from '../backends/backend.ts';
import { serveHttp } from '../backends/http-server.ts';
import type { Instance } from './host.ts';
import { readRequest, sendOverHttp, writeHead } from './http.ts';

/** The instance as its visitors meet it: behind a cache, which reaches it over HTTP. */
export async function behindFront(
  instance: Instance,
  front: NonNullable<Connection['front']>,
): Promise<Instance> {
  const origin = await serveHttp(async (incoming, outgoing) => {
    const { status, headers, body } = await instance.send(await readRequest(incoming));
    writeHead(outgoing, status, headers);
    for await (const chunk of body) outgoing.write(chunk);
    outgoing.end();
  });
  const stopOrigin = (): Promise<void> => origin.stop().then(() => instance.stop());
  const cache = await front(origin.origin).catch(async (error) => {
    await stopOrigin();
    throw error;
  });
  return {
    send: (request) => sendOverHttp(cache.origin, request),
    logs: () => instance.logs(),
    stop: () => cache.stop().then(stopOrigin),
  };
}
