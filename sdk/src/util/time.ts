export function sleep(ms: number): Promise<void> {
  return new Promise((resolve) => setTimeout(resolve, Math.max(ms, 0)));
}

/** Lets the process end before the timer fires. */
export function unref<Timer>(timer: Timer): Timer {
  Object(timer).unref?.();
  return timer;
}

const SLICE_MS = 100;

/**
 * Settles as `work` does, or as `onTimeout` does after `ms`. Time in which the process was too busy to hear an answer
 * does not count: a late timer counts only for its own slice, so the event loop turns several times before work is given up.
 */
export async function within<T, Late = undefined>(
  ms: number,
  work: Promise<T>,
  onTimeout?: () => Late,
): Promise<T | Late> {
  let timer: ReturnType<typeof setTimeout> | undefined;
  const timeout = new Promise<void>((resolve) => {
    const wait = (left: number): void => {
      timer = setTimeout(
        () => (left > SLICE_MS ? wait(left - SLICE_MS) : resolve()),
        Math.min(left, SLICE_MS),
      );
    };
    wait(Math.max(ms, 0));
  });
  try {
    return await Promise.race([work, timeout.then(onTimeout) as Promise<Late>]);
  } finally {
    clearTimeout(timer);
  }
}

/** The time since it was made, by two clocks: the steady one may stand still while a machine is suspended, and the other may be set back. */
export class Stopwatch {
  readonly #steady = performance.now();
  readonly #wall = Date.now();

  get ageMs(): number {
    return Math.max(performance.now() - this.#steady, Math.abs(Date.now() - this.#wall));
  }
}
