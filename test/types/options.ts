import {
  type CdnOptions,
  type CdnPlatform,
  defineCdnProvider,
  defineSessionDriver,
  option,
  type SessionBackend,
} from '@routecache/sdk';

declare function platformFor(service: string, mode: 'hard' | 'soft' | undefined): CdnPlatform;
declare function backendFor(port: number): SessionBackend;

const cache = defineCdnProvider({
  name: 'typed',
  options: { service: option.required(option.text), mode: option.oneOf('hard', 'soft') },
  platform: ({ service, mode }) => platformFor(service, mode),
});
cache({ service: 'shop', mode: 'soft', staleIfError: 60 });
// @ts-expect-error: `service` is required.
cache({ mode: 'soft' });
// @ts-expect-error: not one of the choices.
cache({ service: 'shop', mode: 'gentle' });

defineSessionDriver({
  name: 'typed',
  options: { port: option.count },
  // @ts-expect-error: `port` may be left out.
  backend: ({ port }) => backendFor(port),
});

// Options with an interface of their own.
defineCdnProvider<CdnOptions & { service?: string }>({
  name: 'declared',
  options: { service: option.text },
  platform: ({ service = '' }) => platformFor(service, undefined),
});
