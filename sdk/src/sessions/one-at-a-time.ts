import { within } from '../util/time.ts';

const underWay = new Map<string, Promise<unknown>>();
/** A change that takes longer has failed, or belongs to a request that workerd has cancelled. */
const LONGEST_CHANGE_MS = 5000;

/** A change is a read and a write. This keeps those of one session apart within an instance, whatever its backend. */
export async function oneAtATime<Result>(id: string, change: () => Promise<Result>): Promise<Result> {
  const earlier = underWay.get(id)?.catch(() => {});
  const changed = earlier ? within(LONGEST_CHANGE_MS, earlier).then(change) : change();
  underWay.set(id, changed);
  try {
    return await changed;
  } finally {
    if (underWay.get(id) === changed) underWay.delete(id);
  }
}

export const isBeingChanged = (id: string): boolean => underWay.has(id);
