// The fast path lets a server answer fresh hits before the framework runs. The engine offers it a shortcut for each URL.
import type { RequestLike } from '../policy/headers.ts';
import type { Answer } from './replay.ts';

/** A fresh hit on one page, if this request may have it. It is a promise if the store must be asked, and never rejects. */
export type FastPath = (request: RequestLike) => Answer | undefined | Promise<Answer | undefined>;

/** Told of each request that reaches an engine. */
export type FastPathListener = (url: URL, fastPath: FastPath) => void;

// Global, since a site's bundle has a copy of the engine that no server can import.
const LISTENER: unique symbol = Symbol.for('routecache.fast-path');

const globals = globalThis as { [LISTENER]?: FastPathListener };

export function fastPathListener(): FastPathListener | undefined {
  return globals[LISTENER];
}

export function listenForFastPaths(added: FastPathListener): void {
  const earlier = globals[LISTENER];
  globals[LISTENER] = (url, fastPath) => {
    earlier?.(url, fastPath);
    added(url, fastPath);
  };
}
