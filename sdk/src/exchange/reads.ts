import { COPY, HEADERS_TAKEN } from '../policy/inputs.ts';

/** What a render has read of its request so far, spelt as in `policy/inputs.ts`. */
export class ReadLog {
  /** Why the cache cannot tell what else was read, if so. */
  unknown: string | undefined;
  /** How often all headers were read: by a loop, a copy or `clone()`. */
  copies = 0;
  /** What has counted as the last copy, until the render next waits. */
  lastCopy: string | undefined;
  readonly #named = new Set<string>();

  note(input: string): void {
    const isCopy = input === COPY || input === HEADERS_TAKEN;
    // The headers were taken for this very read, and not for a copy that cannot be seen.
    if (this.lastCopy === HEADERS_TAKEN && (input === COPY || !input.includes(':'))) {
      this.lastCopy = undefined;
      this.copies--;
    }
    if (!isCopy) return void this.#named.add(input);
    this.copies++;
    this.lastCopy = input;
    queueMicrotask(() => {
      this.lastCopy = undefined;
    });
  }

  /** Where the cache cannot tell what was read, that is all headers. */
  inputs(): string[] {
    return this.copies > 0 || this.unknown !== undefined ? [...this.#named, COPY] : [...this.#named];
  }

  /**
   * Takes back the copy that was made since the render last waited, if `isHarmless` holds once the running code has
   * come to its next wait. Until then the copy counts.
   */
  forgiveLastCopy(isHarmless: () => boolean): void {
    if (this.lastCopy !== COPY) return;
    this.lastCopy = undefined;
    queueMicrotask(() => isHarmless() && this.copies--);
  }
}
