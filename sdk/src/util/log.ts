export interface Logger {
  info(message: string): void;
  warn(message: string): void;
  error(message: string): void;
}

/** Some topics name an input that a client chose, and those must not flood the log or the heap. */
const MAX_TOPICS = 50;

export type Report = (logger: Logger | undefined, topic: string, message: string) => void;

/** Logs each topic at most once in `repeatAfterMs`. */
export function createReporter(provider: string, repeatAfterMs = 30_000): Report {
  const quietUntil = new Map<string, number>();
  return (logger = console, topic, message) => {
    const now = Date.now();
    if (now < (quietUntil.get(topic) ?? 0)) return;
    for (const [other, until] of quietUntil) if (until <= now) quietUntil.delete(other);
    if (quietUntil.size >= MAX_TOPICS) return;
    quietUntil.set(topic, now + repeatAfterMs);
    logger.warn(`[routecache:${provider}] ${message}`);
  };
}
