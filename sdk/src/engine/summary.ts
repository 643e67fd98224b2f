import type { PageSummary } from '../contract/status.ts';
import { tagsAmong } from '../policy/purge.ts';
import type { Page } from './store.ts';

/** What picks a variant stays out of it, since that is a visitor's cookie or header. */
export function summaryOf(key: string, { storedAt, maxAge, swr, body }: Page, marks: string[]): PageSummary {
  const [url = key] = key.split(' ', 1);
  return { url, tags: tagsAmong(marks), storedAt, maxAge, swr, bytes: body.length };
}
