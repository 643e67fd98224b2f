// The ways to write REDIS_URL and its companions, rightly and wrongly, against real servers.
import assert from 'node:assert/strict';
import { join } from 'node:path';
import type { Sandbox, Setup } from '@routecache/conformance';
import { freePort, LOOPBACK } from '@routecache/conformance/backends';
import {
  clientOf,
  makeCertificate,
  type ServerOptions,
  sentinelUrlOf,
  startSentinel,
  startServer,
  urlOf,
} from './support.ts';

type Env = Record<string, string>;

const refused = (error: string | RegExp, ...urls: string[]): Setup[] =>
  urls.map((url) => ({ env: { REDIS_URL: url }, error }));

/** Set-ups are tried side by side, so each that works has keys of its own. */
const working = (prefix: string, env: Env, options?: object): Setup => ({
  env,
  options: { prefix, ...options },
});

export async function urls(t: Sandbox): Promise<Setup[]> {
  const users = [
    ['shop', 'on', '>secret/@#%', '~*', '+@all', '-@dangerous', '-cluster'],
    ['reader', 'on', '>secret', '~other:*', '+@read'],
  ];
  const args = ['--requirepass', 'secret', ...users.flatMap((user) => ['--user', ...user])];
  const [{ port }, open] = await Promise.all([startServer(t, { args }), startServer(t)]);
  const [at, socket] = [`${LOOPBACK}:${port}`, join(t.folder(), 'redis.sock')];
  const inDatabase = (db: number, url: string): Setup => ({
    ...working('shop', { REDIS_URL: url }),
    check: async () =>
      assert.equal(await clientOf(t, port, { password: 'secret', db }).get('shop:id'), 'record'),
  });
  return [
    inDatabase(0, ` redis://:secret@${at}/\n`),
    inDatabase(3, `redis://shop:${encodeURIComponent('secret/@#%')}@${at}/3?family=0`),
    // Settings for TLS and for Sentinels count only where the URL asks for those.
    working('plain', { REDIS_URL: urlOf(open.port), REDIS_CA_CERT: 'ca.pem' }, { sentinelUserEnv: 'UNSET' }),
    ...refused(/REDIS_URL is not set.*redis:\/\//, ' '),
    ...refused('REDIS_URL must start with redis://', `https://:secret@${at}`, `jdbc:redis://:secret@${at}`),
    ...refused('Percent-encode', `redis://shop:secret/x@${at}`, `redis://shop:secret%@${at}`),
    ...refused(
      'Percent-encode',
      `redis://${at}#secret`,
      `redis://${at}00`,
      `redis://shop/secret://${at}@${at}`,
    ),
    ...refused('names no host', 'redis://:secret@'),
    ...refused(
      'only a database number',
      ...['shop', '2/x', 'x/2'].map((path) => `redis://:secret@${at}/${path}`),
    ),
    ...refused('takes no query', `redis://:secret@${at}?tls=true`),
    ...refused('only one host', `redis://${at},${LOOPBACK}:${open.port}`),
    ...refused('must have the form redis+unix', `redis+unix://run${socket}`, 'unix://'),
    ...refused('must have the form redis+unix', `unix://${socket}?x=1&db=2`, `unix://${socket}?db=2&x=1`),
    ...refused(
      'must have the form redis[s]+sentinel',
      ...['', 'shop/x', 'shop/2/x', 'shop?x=1'].map((rest) => sentinelUrlOf([open.port], rest)),
    ),
    ...refused('user or password is wrong', `redis://:wrong-secret@${at}`),
    ...refused('needs a password', `redis://${at}`),
    ...refused('the server has none', `redis://:secret@${LOOPBACK}:${open.port}`),
    ...refused('ACL forbids', `redis://reader:secret@${at}`),
    ...refused('no database with', `redis://:secret@${at}/99`),
  ];
}

export async function certificates(t: Sandbox, program?: ServerOptions['program']): Promise<Setup[]> {
  const make = () => makeCertificate(t.folder());
  const [server, client, stranger] = await Promise.all([make(), make(), make()]);
  const args = ['--tls-auth-clients', 'yes', '--tls-ca-cert-file', client.tls.cert];
  const [plain, strict] = await Promise.all([
    startServer(t, { program, tls: server.tls }),
    startServer(t, { program, tls: server.tls, args }),
  ]);
  const trusting = (ca: string, host = 'localhost', { port } = plain): Env => ({
    REDIS_URL: `rediss://${host}:${port}`,
    REDIS_CA_CERT: ca,
  });
  const showing = (cert: string, key: string): Env => ({
    ...trusting(server.pem, 'localhost', strict),
    REDIS_CLIENT_CERT: cert,
    REDIS_CLIENT_KEY: key,
  });
  const inOneLine = (pem: string): string => pem.replaceAll('\n', '\\n');
  const noPair = 'REDIS_CLIENT_CERT and REDIS_CLIENT_KEY must hold a certificate and its own key';
  return [
    working('one-line', trusting(inOneLine(server.pem))),
    working('unverified', trusting('', LOOPBACK), { verifyCertificate: false }),
    working('client', showing(client.pem, inOneLine(client.keyPem))),
    working(
      'renamed',
      { ...showing('', ''), CERT: client.pem, KEY: client.keyPem },
      { certEnv: 'CERT', keyEnv: 'KEY' },
    ),
    { env: trusting(''), error: /DEPTH_ZERO_SELF_SIGNED_CERT.*verifyCertificate: false/ },
    { env: trusting('', LOOPBACK), error: 'verifyCertificate: false' },
    { env: trusting(server.pem, LOOPBACK), error: 'ERR_TLS_CERT_ALTNAME_INVALID' },
    { env: trusting(server.tls.cert), error: "REDIS_CA_CERT must hold the CA's certificate as PEM text" },
    { env: trusting(''), options: { caEnv: 'CA' }, error: /\bCA is not set/ },
    { env: showing('', ''), error: 'wants a client certificate' },
    { env: showing(stranger.pem, stranger.keyPem), error: 'wants a client certificate' },
    { env: showing(client.pem, ''), error: noPair },
    { env: showing('', client.keyPem), error: noPair },
    { env: showing(client.pem, stranger.keyPem), error: noPair },
    { env: showing(client.tls.cert, ''), error: 'the client certificate as PEM text' },
    { env: showing(client.pem, client.tls.key), error: "certificate's key as PEM text" },
  ];
}

export async function sentinels(t: Sandbox): Promise<Setup[]> {
  const { tls, pem } = await makeCertificate(t.folder());
  const args = ['--requirepass', 'secret'];
  const [primary, secure, plain] = await Promise.all([
    startServer(t, { args }),
    startServer(t, { args, tls }),
    startServer(t),
  ]);
  const user = 'user asker on >other-secret +sentinel|master +sentinel|get-master-addr-by-name';
  const [open, locked, withUser, down] = await Promise.all([
    startSentinel(t, primary.port),
    startSentinel(t, primary.port, ['requirepass other-secret']),
    startSentinel(t, secure.port, ['tls-replication yes', 'user default off', user], tls),
    freePort(),
  ]);
  // The Sentinel knows the primary by its IP address, which is not in the certificate.
  const overTls = {
    REDIS_URL: `rediss+sentinel://:secret@localhost:${withUser.port}/shop`,
    REDIS_CA_CERT: pem,
  };
  const renamed = { sentinelUserEnv: 'ASKER', sentinelPasswordEnv: 'ASKER_PASSWORD' };
  const usual = { REDIS_URL: sentinelUrlOf([open.port]) };
  return [
    working('open', usual),
    working('locked', {
      REDIS_URL: sentinelUrlOf([down, locked.port]),
      REDIS_SENTINEL_PASSWORD: 'other-secret',
    }),
    working('user', { ...overTls, REDIS_SENTINEL_USER: 'asker', REDIS_SENTINEL_PASSWORD: 'other-secret' }),
    working('renamed', { ...overTls, ASKER: 'asker', ASKER_PASSWORD: 'other-secret' }, renamed),
    { env: usual, options: renamed, error: /ASKER is not set.*Sentinels' user/ },
    {
      env: { ...usual, ASKER: 'asker' },
      options: renamed,
      error: /ASKER_PASSWORD is not set.*Sentinels' password/,
    },
    ...refused('REDIS_SENTINEL_PASSWORD must hold', sentinelUrlOf([down, locked.port])),
    ...refused("no primary with the URL's name", sentinelUrlOf([open.port], 'blog')),
    ...refused('must list Sentinels', sentinelUrlOf([plain.port])),
    ...refused(
      'no Sentinel named the primary: the connection to Redis failed (ECONNREFUSED)',
      sentinelUrlOf([down]),
    ),
    { env: { REDIS_URL: urlOf(open.port) }, error: 'the server is a Sentinel', kind: 'refused' },
  ];
}
