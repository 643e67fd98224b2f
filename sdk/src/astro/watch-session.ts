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
  // A rewrite runs the middleware again on the same session.
  spies.set(original, spy).set(spy, spy);
  return spy;
}

/**
 * Returns a function that tells whether the session has been used. Pages reach the same object by another
 * getter than the middleware's, so it is the object that has to be watched.
 */
export function watchSession(session: object | undefined): () => boolean {
  if (!session) return () => false;
  const prototype: object = Object.getPrototypeOf(session);
  Object.setPrototypeOf(session, spies.get(prototype) ?? spyOn(prototype));
  return () => usedSessions.has(session);
}
