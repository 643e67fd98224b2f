import { backendFailed, defineCdnProvider, option, requireEnv } from '@routecache/sdk';

export default defineCdnProvider({
  name: 'fastly',
  options: { serviceId: option.required(option.token), api: option.url },
  platform: ({ serviceId, api = 'https://api.fastly.com' }) => ({
    controlHeader: 'Surrogate-Control',
    tagHeader: 'Surrogate-Key',
    tagSeparator: ' ',
    // A purge names its tags in a header too, and an encoded tag has at most 256 characters.
    limits: { tagsPerPage: Infinity, tagHeaderBytes: 16_384, tagsPerPurge: 60 },
    async purge(tags) {
      const token = await requireEnv('fastly', 'FASTLY_API_TOKEN', 'a token with the scope purge_select');
      const response = await fetch(new URL(`/service/${encodeURIComponent(serviceId)}/purge`, api), {
        method: 'POST',
        headers: { 'fastly-key': token, 'surrogate-key': tags.join(' ') },
        signal: AbortSignal.timeout(5000),
      });
      await response.body?.cancel();
      if (!response.ok) throw backendFailed('fastly', `Fastly answered ${response.status}`);
    },
  }),
});
