import type { Options } from '../backends/backend.ts';
import type { Settings } from '../site/settings.ts';

export type HostName = 'sdk' | 'astro' | 'url';

export interface SiteRequest {
  method: string;
  /** With its query, as it goes on the wire. */
  path: string;
  headers: Record<string, string>;
  body?: string;
  signal?: AbortSignal;
}

/** As it came off the wire: nothing is decompressed, and no redirect followed. */
export interface SiteResponse {
  status: number;
  headers: Headers;
  body: AsyncIterable<Uint8Array> | Iterable<Uint8Array>;
}

/** One running copy of the kit's site. */
export interface Instance {
  send(request: SiteRequest): Promise<SiteResponse>;
  logs(): string;
  stop(): Promise<void>;
}

export interface InstanceSettings extends Settings {
  env: Record<string, string>;
  liveOptions?: Options;
}

/** Where the cases run. */
export interface Host {
  /** Where the site has one already. */
  secret?: string;
  launch(settings: InstanceSettings): Promise<Instance>;
  stop(): Promise<void>;
}
