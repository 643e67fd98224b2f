// What `Astro.preferredLocale` and its list answer, worked out before a render, so that all the spellings of
// `Accept-Language` with one answer share a page. A property test holds this to Astro's own code.

export const normalLocale = (locale: string): string => locale.replaceAll('_', '-').toLowerCase();

/** The site's `locales` that the header accepts, best first, in their normal spelling. `*` stands for any. */
function accepted(header: string | null, locales: string[]): string[] {
  const choices = (header ?? '').split(',').map((choice) => {
    const [name = '', weight = ''] = choice.split(';').map((part) => part.trim());
    const quality = weight.startsWith('q=') ? Number.parseFloat(weight.slice(2)) : Number.NaN;
    return { name: normalLocale(name), quality: quality <= 1 ? quality : Number(name !== '*') };
  });
  return choices
    .filter(({ name }) => name === '*' || locales.includes(name))
    .sort((one, other) => other.quality - one.quality)
    .map(({ name }) => name);
}

export type LocaleInput = 'preferredLocale' | 'preferredLocaleList';

/** For `preferredLocale` the list has one locale, or none. `locales` are in their normal spelling. */
export function localeAnswer(input: LocaleInput, header: string | null, locales: string[] = []): string[] {
  const names = accepted(header, locales);
  if (input === 'preferredLocaleList' && names.join() === '*') return locales;
  return names.slice(0, input === 'preferredLocale' ? 1 : undefined).filter((name) => name !== '*');
}
