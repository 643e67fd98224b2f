/** The run could not begin: wrong usage, a module that does not load, a backend that does not start. */
export class SetupError extends Error {
  override readonly name = 'SetupError';
}

/** A message with no stack trace in it, even if one was pasted into the error. */
export function messageOf(error: unknown): string {
  const message = error instanceof Error ? error.message : String(error);
  return message.replace(/^\s+at .*\n?/gm, '').trim();
}
