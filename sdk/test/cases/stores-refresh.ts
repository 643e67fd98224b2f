import type { Answer } from '../../../conformance/dist/run/answer.js';
import type { Scene } from '../../../conformance/dist/run/scene.js';

/** Waits until a refresh's render is stored. It asks with HEAD, so that a miss during the write stores nothing. */
export async function storesRefresh(t: Scene, { page, request }: Answer): Promise<void> {
  const isStored = async (): Promise<boolean> => (await t.visit(page, { method: 'HEAD' })).render === request;
  await t.eventually(isStored, `the refresh of request ${request} to be stored`);
}
