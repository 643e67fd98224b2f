/** The part of Astro's `FetchState` that we use. */
interface FetchState {
  /** After a rewrite, the rewritten one. */
  request: Request;
  /** Makes `session` or `cache` at its first use. */
  resolve(key: string): object | undefined;
}

/** Astro does not promise that a context leads to its state, so callers must do without. */
export function stateOf(context: object): FetchState | undefined {
  const state: Partial<FetchState> | undefined = Reflect.get(context, Symbol.for('astro.fetchState'));
  return typeof state?.resolve === 'function' ? (state as FetchState) : undefined;
}

const usedSessions = new WeakSet<object>();
const spies = new WeakMap<object, object>();

/** A prototype that notes every call and getter of `original`, including any that a later Astro adds. */
function spyOn(original: object): object {
  const spy: object = Object.create(original);
  // Astro saves the session through a symbol, which is not a use and is not listed here.
  for (const name of Object.getOwnPropertyNames(original)) {
    const member = Object.getOwnPropertyDescriptor(original, name) as PropertyDescriptor;
    const part = member.get ? 'get' : 'value';
    const run: unknown = member[part];
    if (name === 'constructor' || typeof run !== 'function') continue;
    Object.defineProperty(spy, name, {
      ...member,
      [part](this: object, ...parameters: unknown[]): unknown {
        usedSessions.add(this);
        return run.apply(this, parameters);
      },
    });
  }
  spies.set(original, spy);
  return spy;
}

/**
 * Returns a function that tells whether the request's session has been used. It waits for Astro to make the
 * session: one made early keeps the cookie jar that a rewrite throws away, and its cookie is never sent.
 */
export function watchSession(context: { session?: object }): () => boolean {
  let session: object | undefined;
  function watch(made: object | undefined): void {
    if (!made || made === session) return;
    session = made;
    const prototype: object = Object.getPrototypeOf(made);
    Object.setPrototypeOf(made, spies.get(prototype) ?? spyOn(prototype));
  }

  const state = stateOf(context);
  if (state) {
    const { resolve } = state;
    state.resolve = (key) => {
      const value = resolve.call(state, key);
      if (key === 'session') watch(value);
      return value;
    };
  } else {
    watch(context.session);
  }
  return () => session !== undefined && usedSessions.has(session);
}
