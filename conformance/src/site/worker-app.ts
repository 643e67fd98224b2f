import type { WaitUntil } from '@routecache/sdk';
import { createFetchApp, type FetchApp, type Subject } from './fetch-app.ts';
import { settingsFromEnv } from './settings.ts';

export interface WorkerApp {
  fetch(
    request: Request,
    env: Record<string, string>,
    context?: { waitUntil?: WaitUntil },
  ): Promise<Response>;
}

/** The kit's site as a module for a runtime other than Node. */
export function createWorkerApp(subject: Subject): WorkerApp {
  let app: FetchApp | undefined;
  return {
    fetch(request, env, context) {
      app ??= createFetchApp(subject, settingsFromEnv(env), console);
      return app(request, context);
    },
  };
}
