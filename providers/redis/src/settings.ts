import { missingCredential, type OptionRule, option, readEnv, requireEnv } from '@routecache/sdk';

export interface ConnectionOptions {
  /** The environment variable that holds the `redis://` or `rediss://` URL. Default: `REDIS_URL`. */
  urlEnv?: string;
  /** The environment variable that holds a private CA's certificate, as PEM text. Default: `REDIS_CA_CERT`. */
  caEnv?: string;
}

export const connectionRules: Record<keyof ConnectionOptions, OptionRule> = {
  urlEnv: option.variable,
  caEnv: option.variable,
};

export interface Address {
  host: string;
  port: number;
}

/** What the environment says. All but the address also holds for the other nodes of a cluster. */
export interface Settings extends Address {
  /** The parameters of AUTH, or none. */
  credentials: string[];
  database: number;
  tls?: { ca?: string };
}

function parseUrl(variable: string, text: string): Settings {
  const bad = (problem: string): Error => missingCredential('redis', `${variable} ${problem}`);
  const unescaped = (): Error =>
    bad('is not a valid URL. Percent-encode any of / ? # % in its user and password.');
  if (!/^rediss?:\/\//i.test(text)) throw bad('must start with redis://, or with rediss:// for TLS.');
  const url = URL.parse(text);
  if (!url || url.hash || (url.pathname + url.search).includes('@')) throw unescaped();
  if (!url.hostname) throw bad('names no host.');
  const path = /^(?:\/(\d*)\/?)?$/.exec(url.pathname);
  if (!path) throw bad('may have only a database number after its host, such as /2.');
  // Ignoring `?tls=true` or `?db=2` would do harm. `family` is needless, as both IPv4 and IPv6 are tried.
  if ([...url.searchParams.keys()].some((name) => name !== 'family'))
    throw bad('takes no query. Write it as redis[s]://user:password@host:port/database.');

  function decode(part: string): string {
    try {
      return decodeURIComponent(part);
    } catch {
      throw unescaped();
    }
  }
  const [user, password] = [decode(url.username), decode(url.password)];
  return {
    host: url.hostname.replace(/^\[|\]$/g, ''),
    port: Number(url.port || 6379),
    credentials: user ? [user, password] : password ? [password] : [],
    database: Number(path[1] ?? 0),
    tls: url.protocol === 'rediss:' ? {} : undefined,
  };
}

export async function readSettings(options: ConnectionOptions): Promise<Settings> {
  const { urlEnv = 'REDIS_URL', caEnv = 'REDIS_CA_CERT' } = options;
  const url = await requireEnv('redis', urlEnv, "the server's redis:// or rediss:// URL");
  const settings = parseUrl(urlEnv, url);
  if (!settings.tls) return settings;
  const ca = await (options.caEnv ? requireEnv('redis', caEnv, "the CA's certificate") : readEnv(caEnv));
  if (ca && !ca.includes('-----BEGIN '))
    throw missingCredential(
      'redis',
      `${caEnv} must hold the CA's certificate as PEM text, not a file's name.`,
    );
  // Many dashboards take only one line.
  return { ...settings, tls: { ca: ca?.replaceAll('\\n', '\n') } };
}
