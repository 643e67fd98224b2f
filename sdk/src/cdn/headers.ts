import type { EdgePage } from '../engine/cdn-tier.ts';
import { parseCacheControl, splitList } from '../http/headers.ts';
import type { OwnDirectives } from '../policy/judgement.ts';
import type { Lifetime } from '../policy/lifetime.ts';
import { standsForNoPage } from '../policy/purge.ts';
import type { Refusal } from '../policy/refusal.ts';
import type { CdnOptions, CdnPlatform } from './platform.ts';
import { canGoPlain, encodeScope, encodeTag } from './tags.ts';

/** The most that Vercel takes, and more than any CDN keeps a page. */
const YEAR = 365 * 24 * 60 * 60;
const NO_LIFETIME: Refusal = { refused: 'no-lifetime' };
/** No purge reaches a 404 or a redirect that has no tags, since rate limits forbid naming those in each. */
const UNTAGGED_ABSENCE_SECONDS = 10;
const TAG_HEADER_BYTES = 16 * 1024;

/** What a response that may be stored tells the CDN. */
export interface Grant {
  /** Left out where the route's own headers say it. */
  control?: string;
  tags: string;
}

export type OwnControl = Pick<Grant, 'control'>;

function controlFor(
  { maxAge, swr }: Lifetime,
  platform: CdnPlatform,
  { staleIfError = 0 }: CdnOptions,
): string {
  const directives = ['public', ...(platform.directives ?? [])];
  // Not `s-maxage`, which forbids serving stale. Not 0, which several CDNs do not store.
  directives.push(`max-age=${Math.min(Math.max(maxAge, 1), YEAR)}`);
  if (swr > 0) directives.push(`stale-while-revalidate=${Math.min(swr, YEAR)}`);
  // RFC 5861 counts this from the end of `max-age`, and our option from the end of `swr`.
  if (staleIfError > 0) directives.push(`stale-if-error=${Math.min(swr + staleIfError, YEAR)}`);
  else if (platform.storesByDefault) directives.push('stale-if-error=0');
  return directives.join(', ');
}

/** A lifetime that the route wrote into its own headers is the platform's to read. */
function ownControl(headers: Headers, platform: CdnPlatform): OwnControl | Refusal {
  const general = headers.get('cache-control');
  const directives = parseCacheControl(general);
  const own =
    headers.get(platform.controlHeader) ??
    headers.get('cdn-cache-control') ??
    (directives.has('s-maxage') ? general : null);
  // There an adapter puts `no-store` into the control header of a response that has none.
  if (platform.storesByDefault) return own === null ? NO_LIFETIME : { control: own };
  return own !== null || Number(directives.get('max-age')) > 0 ? {} : NO_LIFETIME;
}

export function ownDirectives(headers: Headers, platform: CdnPlatform): OwnDirectives<OwnControl> {
  const spelt = headers.get(platform.tagHeader);
  const tags =
    platform.tagSeparator === ' ' && spelt !== null
      ? (spelt.match(/\S+/g) ?? [])
      : splitList(spelt ?? headers.get('cache-tag'));
  return { lifetime: ownControl(headers, platform), tags };
}

/** Tells the CDN to store a response, or without a `grant` not to. */
export function instruct(platform: CdnPlatform, headers: Headers, grant?: Grant): void {
  const control = grant ? grant.control : 'no-store';
  if (control) headers.set(platform.controlHeader, control);
  if (grant) headers.set(platform.tagHeader, grant.tags);
  else platform.markRefused?.(headers);
}

/** Spells the decision to store a page for the CDN. `ownTags` also stay as the route spelt them, for its own purges. */
export function grantFor(
  platform: CdnPlatform,
  settings: CdnOptions,
  { lifetime, ...page }: EdgePage<OwnControl>,
  ownTags: string[] = [],
): Grant | Refusal {
  const needed = encodeScope({ paths: page.paths, tags: page.tags.slice(0, page.neededTags), all: true });
  const list = new Set([...needed, ...ownTags]);
  const { tagsPerPage, tagHeaderBytes = TAG_HEADER_BYTES } = platform.limits;
  const { tagSeparator = ',' } = platform;
  let tags = [...list].join(tagSeparator);
  if (list.size > tagsPerPage || tags.length > tagHeaderBytes) return { refused: 'too-many-tags' };
  const hinted = page.tags.slice(page.neededTags).map(encodeTag);
  const mayHaveCapitals = Boolean(platform.hasCaseSensitiveTags || settings.ignoreTagCase);
  for (const tag of [...hinted, ...page.tags.filter((each) => canGoPlain(each, mayHaveCapitals))]) {
    if (list.has(tag) || list.size >= tagsPerPage || tags.length + 1 + tag.length > tagHeaderBytes) continue;
    list.add(tag);
    tags += tagSeparator + tag;
  }
  if (standsForNoPage(page.status) && page.neededTags === 0) {
    const maxAge = Math.min('maxAge' in lifetime ? lifetime.maxAge : Infinity, UNTAGGED_ABSENCE_SECONDS);
    return { tags, control: controlFor({ maxAge, swr: 0 }, platform, {}) };
  }
  return {
    tags,
    control: 'maxAge' in lifetime ? controlFor(lifetime, platform, settings) : lifetime.control,
  };
}
