import type { Report } from './report.ts';

const STYLE = `:root { color-scheme: light dark; font: 15px/1.5 system-ui, sans-serif; }
body { max-width: 70rem; margin: 2rem auto; padding: 0 1rem; }
table { border-collapse: collapse; }
th, td { padding: 0.25rem 1.5rem 0.25rem 0; border-bottom: 1px solid #8884; text-align: left; vertical-align: top; }
td { overflow-wrap: anywhere; white-space: pre-line; }`;

/** Visitors choose URLs and cookie names, and editors choose tags. All of them stay text. */
const asText = (value: string | number): string =>
  String(value).replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);

const paragraph = (text: string): string => `<p>${asText(text)}</p>`;

function table(id: string, heads: string[], rows: (string | number)[][]): string {
  if (rows.length === 0) return paragraph('None.');
  const row = (tag: string, cells: (string | number)[]): string =>
    `<tr>${cells.map((cell) => `<${tag}>${asText(cell)}</${tag}>`).join('')}</tr>\n`;
  return `<table id="${id}"><thead>${row('th', heads)}</thead><tbody>${rows.map((cells) => row('td', cells)).join('')}</tbody></table>`;
}

function counts({ hits, staleHits, misses, refusals, storeErrors, purges, failedPurges }: Report): string {
  const served = (hits ?? 0) + (staleHits ?? 0);
  const rate =
    served + misses > 0 ? `${((100 * served) / (served + misses)).toFixed(1)}%` : 'No requests yet';
  const atCdn = "See the CDN's dashboard";
  const rows = Object.entries({
    'Hit rate, of requests that could be cached': hits === null ? atCdn : rate,
    Hits: hits ?? atCdn,
    'Stale hits': staleHits ?? atCdn,
    Misses: misses,
    'Not cached': refusals.reduce((sum, { count }) => sum + count, 0),
    'Store errors': storeErrors,
    Purges: purges,
    'Failed purges': failedPurges,
  });
  return table('counts', ['What', 'How many'], rows);
}

function listing({ pages }: Report, query: URLSearchParams): string {
  if (!pages)
    return paragraph('No pages are listed. Only the memory, Redis and Upstash providers can list theirs.');
  if ('error' in pages) return paragraph(`The pages could not be listed: ${pages.error}`);
  const rows = pages.list.map(({ host, path, age, maxAge, swr, tags, bytes }) => [
    path,
    host,
    age,
    maxAge,
    swr,
    tags.join('\n'),
    bytes,
  ]);
  const next = new URLSearchParams({ ...Object.fromEntries(query), offset: String(pages.next) });
  // A page that is saved or pasted must not carry it.
  next.delete('secret');
  return [
    paragraph(`${pages.isComplete ? '' : 'Over '}${pages.count} in the cache.`),
    table('pages', ['Path', 'Host', 'Age (s)', 'maxAge', 'swr', 'Tags', 'Bytes'], rows),
    pages.next === null ? '' : `<p><a rel="next" href="?${asText(String(next))}">More pages</a></p>`,
  ].join('');
}

/** One page with no script, which loads nothing else. */
export function toPage(report: Report, query: URLSearchParams): string {
  const refusals = report.refusals.map(({ reason, input = '', count }) => [reason, input, count]);
  return `<!doctype html>
<html lang="en"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
<title>Cache status</title><link rel="icon" href="data:,"><style>${STYLE}</style></head>
<body><h1>Cache status</h1>
${paragraph(`Counted by this instance of the ${report.provider} provider, since ${report.since}.`)}${counts(report)}
<h2>Why pages were not cached</h2>${table('refusals', ['Reason', 'Cookie or header', 'Requests'], refusals)}
<h2>Pages</h2>${listing(report, query)}
</body></html>
`;
}
