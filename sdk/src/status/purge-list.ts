import type { PurgeRecord } from '../contract/status.ts';
import { html, type Markup } from './markup.ts';
import { counted, readable } from './page-list.ts';

function whatWasAsked({ all, soft, tags, paths, named }: PurgeRecord): string {
  const names = [
    ...paths.map((path) => `the path ${readable(path)}`),
    ...tags.map((tag) => `the tag ${tag}`),
  ];
  if (named > names.length) names.push(`${named - names.length} more`);
  return `${soft ? 'A soft purge' : 'A purge'} of ${all ? 'everything' : names.join(', ')}`;
}

/** One sentence or two: what was asked, and what came of it. */
function describePurge(purge: PurgeRecord): string {
  const { failure, reached, all } = purge;
  const asked = whatWasAsked(purge);
  if (failure) return `${asked} failed. ${failure}`;
  if (reached === undefined) return `${asked} went through. The cache cannot tell how many pages it reached.`;
  if (reached > 0 || all) return `${asked} reached ${counted(reached, 'page')}.`;
  return `${asked} reached no page. Tags are case-sensitive, and a path is exact.`;
}

/** `done` is the time of a purge, and no words, so that a link cannot put any on the page. */
export function describeDone(done: string, purges: PurgeRecord[]): string {
  const purge = purges.find(({ at }) => at === done);
  return purge
    ? describePurge(purge)
    : 'That purge is not among the latest of the instance that answered now.';
}

export function purgeList(purges: PurgeRecord[]): Markup {
  const rows = purges.map(
    (purge) =>
      html`<li><div>${describePurge(purge)}</div><span>${purge.at.replace('T', ' ').slice(0, 19)} UTC</span></li>\n`,
  );
  return rows.length > 0 ? html`<ul id="purges">${rows}</ul>` : html`<p>None.</p>`;
}
