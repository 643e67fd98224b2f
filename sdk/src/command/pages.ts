// The pages that `warm` and `verify` go through, and their pace.
import { readFile, stat } from 'node:fs/promises';
import { sleep } from '../util/time.ts';
import { onSite } from './site.ts';
import { listedIn, pagesInSitemaps, sitemapsOf } from './sitemaps.ts';
import { UsageError } from './terminal.ts';
import { decode, MAX_FILE_BYTES } from './url-lists.ts';

/** So that a slow site gets fewer requests, and not more at once. */
export const AT_ONCE = 4;

export interface PageFlags {
  from?: string;
  rate?: string;
}

/** Each call resolves at its own turn, `rate` times a second. */
export function pacer(rate = '10'): () => Promise<void> {
  if (!(Number(rate) > 0)) throw new UsageError('--rate must be a number of requests a second, such as 10.');
  let next = 0;
  return () => {
    next = Math.max(next + 1000 / Number(rate), performance.now());
    return sleep(next - performance.now());
  };
}

async function textOf(file: string): Promise<string> {
  const { size } = await stat(file).catch(() => ({ size: 0 }));
  if (size > MAX_FILE_BYTES) throw new UsageError(`${file} is over 50 MB. Split it.`);
  const bytes = await readFile(file).catch(({ code }) =>
    Promise.reject(new UsageError(`${file} could not be read (${code}).`)),
  );
  if (bytes.subarray(0, 2).toString() === 'PK')
    throw new UsageError(`${file} is a workbook or an archive. Save it as CSV or text.`);
  return decode(bytes, file);
}

export interface Pages {
  urls: URL[];
  /** The URLs of other sites that were among them. */
  skipped: string[];
  /** A sentence for each sitemap that could not be read. */
  problems: string[];
}

/** The site's URLs in the file `from`, or else in its sitemaps. */
export async function listedPages(site: URL, headers: Headers, from: string | undefined): Promise<Pages> {
  const isOurs = (text: string): boolean => onSite(site, headers, text) !== undefined;
  const inFile = from === undefined ? undefined : listedIn(await textOf(from), isOurs);
  const sitemaps = inFile ? { named: inFile.sitemaps, guessed: [] } : await sitemapsOf(site, headers);
  const { pages, problems } = await pagesInSitemaps(site, headers, sitemaps);
  const [ours, skipped] = [new Map<string, URL>(), new Set<string>()];
  for (const text of [...(inFile?.pages ?? []), ...pages]) {
    if (/[\ufffd\0]/.test(text))
      throw new UsageError(`${from ?? 'A sitemap'} is not in UTF-8. Save it as that.`);
    const url = onSite(site, headers, text);
    if (url) ours.set(url.href, url);
    else skipped.add(text);
  }
  if (ours.size > 0) return { urls: [...ours.values()], skipped: [...skipped], problems };
  const [other] = skipped;
  const nothing =
    from === undefined
      ? 'The site has no sitemap with pages in it. Give a list of URLs as --from.'
      : `${from} has no URL, and no path that starts with "/". It must be text in UTF-8.`;
  const elsewhere = `No URL is on ${site.origin}. The first is ${other}. Give that site as --site or as --header 'Host: …', or a list of paths as --from.`;
  throw new Error(problems[0] ?? (other ? elsewhere : nothing));
}
