// The official provider has no option for the API's address, so its purges are caught here and sent to the model.
import { callCdnModel } from '@routecache/conformance/backends';

const { fetch } = globalThis;

globalThis.fetch = (input, init) => {
  const url = new URL(input.url ?? input);
  return url.hostname === 'api.netlify.com'
    ? callCdnModel(url.pathname, JSON.parse(init.body))
    : fetch(input, init);
};
