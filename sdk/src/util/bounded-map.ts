/** A map that forgets its oldest keys once it is full. For notes that are safe to lose. */
export class BoundedMap<Key, Value> extends Map<Key, Value> {
  readonly #capacity: number;

  constructor(capacity: number) {
    super();
    this.#capacity = capacity;
  }

  override set(key: Key, value: Value): this {
    super.set(key, value);
    if (this.size <= this.#capacity) return this;
    // A tenth at a time, since finding the oldest key means stepping over all that were deleted before it.
    for (const oldest of this.keys()) {
      if (this.size <= this.#capacity * 0.9) break;
      this.delete(oldest);
    }
    return this;
  }
}
