export interface Logger {
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

const REPEAT_AFTER_MS = 30_000;

/** `topic` comes from a small fixed set, and each one is logged at most once in 30 s. */
export type Report = (logger: Logger | undefined, topic: string, message: string) => void;

export function createReporter(provider: string): Report {
  const lastLogged = new Map<string, number>();
  return (logger = console, topic, message) => {
    const now = Date.now();
    if (now - (lastLogged.get(topic) ?? -Infinity) < REPEAT_AFTER_MS) return;
    lastLogged.set(topic, now);
    logger.warn(`[routecache:${provider}] ${message}`);
  };
}
