/** The part of Astro's `FetchState` that we use. */
export interface FetchState {
  /** After a rewrite, the rewritten one. */
  request: Request;
  /** Makes `session` or `cache` at its first use. */
  resolve(key: string): object | undefined;
}

const FETCH_STATE = Symbol.for('astro.fetchState');

/** Astro does not promise that a context leads to its state, so callers must do without. */
export function stateOf(context: object): FetchState | undefined {
  const state: Partial<FetchState> | undefined = Reflect.get(context, FETCH_STATE);
  return typeof state?.resolve === 'function' ? (state as FetchState) : undefined;
}
