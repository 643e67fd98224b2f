// A list of URLs, as an editor, a spreadsheet or a script saved it.
import { gunzipSync } from 'node:zlib';
import { parse as parseCsv } from 'csv-parse/sync';
import { legacyHookDecode } from 'exodus-bytes-1/encoding.js';
import { looksLikeUrl } from '../policy/purge.ts';

/** The sitemap protocol's own limit. */
export const MAX_FILE_BYTES: number = 50 * 1024 * 1024;

/** Sitemaps are often gzipped. */
export function decode(bytes: Uint8Array, name: string): string {
  try {
    const isPacked = bytes[0] === 0x1f && bytes[1] === 0x8b;
    return legacyHookDecode(isPacked ? gunzipSync(bytes, { maxOutputLength: MAX_FILE_BYTES }) : bytes);
  } catch {
    throw new Error(`${name} is damaged, or unpacks to over 50 MB.`);
  }
}

function stringsIn(value: unknown): string[] {
  if (typeof value === 'string') return [value.trim()];
  return typeof value === 'object' && value !== null ? Object.values(value).flatMap(stringsIn) : [];
}

const AS_PEOPLE_SAVE_IT = {
  record_delimiter: ['\r\n', '\n', '\r'],
  comment: '#',
  comment_no_infix: true,
  ltrim: true,
  relax_quotes: true,
  relax_column_count: true,
};

/** A URL may hold a comma or a semicolon, so one separates cells only if every line with a URL has it. */
function separatorOf(text: string): string {
  const lines = text.split(/\r\n?|\n/).filter((line) => line.includes('/') && !line.trim().startsWith('#'));
  const bare = lines
    .map((line) => line.replace(/"(?:[^"]|"")*"/g, ''))
    .filter((_, index) =>
      /(?:^|[\t;,"'|<\s])(?:https?:\/|[\w-]+(?:\.[\w-]+)*\.[a-z]{2,})?\/(?! )/i.test(lines[index] ?? ''),
    );
  // Without a heading, `/a?b=1,2` on every line is a list of queries.
  const areQueries =
    bare.length === text.trim().split(/[\r\n]+/).length &&
    bare.every((line) => /^[^\t;,|]*\?/.test(line) && looksLikeUrl(line));
  const candidates = (areQueries ? [] : ['\t', ';', ',', '|']).filter(
    (each) => bare.every((line) => line.includes(each)) && (bare.length > 1 || text.split(each).length > 2),
  );
  // The others stand inside a later cell, as in `text/html; charset=UTF-8`. A tab never does.
  const placeOf = (each: string): number => (each === '\t' ? -1 : (bare[0] ?? '').indexOf(each));
  return candidates.sort((one, other) => placeOf(one) - placeOf(other))[0] ?? '\t';
}

/** Without the marks of a list that was typed or pasted: bullets, numbers, quotes and angle brackets. */
function cellsIn(text: string): string[][] {
  const rows = parseCsv(text, { ...AS_PEOPLE_SAVE_IT, delimiter: separatorOf(text) });
  return rows.map((cells) =>
    cells.map((cell) =>
      cell
        .replace(/\p{Cf}/gu, '')
        .trim()
        .replace(/^(?:(?:[-*]|\d+[.)])\s+)?['"<]?|['">]$/g, ''),
    ),
  );
}

/** Analytics tools leave the scheme out. Such a URL gets the site's. */
function urlsAmong(cells: string[]): string[] {
  const withoutScheme = cells.filter((cell) => /^(?:[a-z\d-]+\.)+[a-z]{2,}\/\S*$/.test(cell));
  // A count after a space goes as a comment does.
  return [...cells.filter(looksLikeUrl), ...withoutScheme.map((cell) => `//${cell}`)].map((url) =>
    url.replace(/\s(?:#.*|[\d,.]+$)/, '').trimEnd(),
  );
}

/** Full URLs and paths. Of a row with several, such as a referrer and a page, the first that `isOurs` counts. */
export function urlsInText(text: string, isOurs: (url: string) => boolean): string[] {
  if (/^\s*[[{]/.test(text)) {
    const asJsonLines = `[${text.trim().split(/[\r\n]+/)}]`;
    for (const json of [text, asJsonLines]) {
      try {
        return stringsIn(JSON.parse(json)).filter(looksLikeUrl);
      } catch {
        // A heading may begin with a bracket too.
      }
    }
  }
  return cellsIn(text).flatMap((cells) => {
    const urls = urlsAmong(cells);
    return urls.find(isOurs) ?? urls[0] ?? [];
  });
}
