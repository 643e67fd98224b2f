// How Redis and its hosted kin say no, and what the site's owner must be told. A stand-in answers in their words.
import type { Sandbox, Setup } from '@routecache/conformance';
import type { FailureKind } from '@routecache/sdk';
import { type Answer, listen, startAnswering } from './proxies.ts';
import { sentinelUrlOf, urlOf } from './support.ts';

type Refusal = [words: string, cause: string | RegExp, kind?: FailureKind];

const inScript = (words: string): string =>
  `ERR Error running script (call to f_0a1b): @user_script:19: ${words}`;

/** The SDK's scripts put `REFUSED <command>: ` before what Redis has told them. */
const REFUSALS: Refusal[] = [
  ["OOM command not allowed when used memory > 'maxmemory'.", /is full: Redis answered "OOM"/, 'full'],
  ['REFUSED SET: OOM command not allowed', 'is full', 'full'],
  [inScript("@user_script: 9: -OOM command not allowed when used memory > 'maxmemory'."), 'is full', 'full'],
  [
    inScript("@user_script: 9: -READONLY You can't write against a read only replica."),
    'a replica',
    'unreachable',
  ],
  ['REFUSED SET: MASTERDOWN Link with MASTER is down', 'a replica', 'unreachable'],
  ['NOREPLICAS Not enough good replicas to write.', 'min-replicas-to-write', 'unreachable'],
  ['REFUSED SET: NOREPLICAS Not enough good replicas', 'min-replicas-to-write', 'unreachable'],
  ['ERR invalid password', 'password is wrong'],
  ["ERR wrong number of arguments for 'auth' command", 'too old'],
  [inScript('@user_script: 9: Unknown Redis command called from Lua script'), 'Redis 6.2 or later'],
  ['ERR unknown command `GETEX`, with args beginning with: `secret`', 'Redis 6.2 or later'],
  ['REFUSED GETEX: ERR Unknown Redis command called from script', 'Redis 6.2 or later'],
  ["REFUSED ZADD: ERR can't run this command", 'ACL forbids'],
  ['ERR ACL failure in script: No permissions to access a key', 'ACL forbids'],
  [inScript("user_script:9: The user executing the script can't access the keys"), 'ACL forbids'],
  ['ERR SELECT is not allowed in cluster mode', 'only database 0'],
  ['ERR max number of clients reached', 'too many clients'],
  ['LOADING Redis is loading the dataset in memory', 'still loading'],
  ['MISCONF Errors writing to the AOF file', 'cannot save'],
  ['CLUSTERDOWN Hash slot not served', 'cluster is down'],
  ['TRYAGAIN Multiple keys request during rehashing of slot', 'moving these keys'],
  ["CROSSSLOT Keys in request don't hash to the same slot (first-key='secret')", 'restart the site'],
  ["ERR CROSSSLOT Keys in request don't hash to the same slot", 'restart the site'],
  // Dragonfly
  [inScript('script tried accessing undeclared key, key: secret'), /--default_lua_flags.*answered "ERR"/],
  ['ERR script tried accessing undeclared key, key: secret', '--default_lua_flags'],
  // Upstash
  ['ERR max requests limit exceeded. Limit: 500000, Usage: 500000', 'quota of requests'],
  ['ERR max daily request limit exceeded', 'quota of requests'],
  ['ERR DB capacity quota exceeded', 'lower maxBytes', 'full'],
  ['ERR max request size exceeded', 'larger than the plan allows'],
  ['ERR max single record size exceeded', 'larger than the plan allows'],
  ['ERR max concurrent connections exceeded', 'too many clients'],
];

/** Redis quotes keys and values, which may hold the words of any refusal. Only the start of an error counts. */
const QUOTING = `wrong value: ${[
  ...REFUSALS.map(([words]) => words),
  ...['WRONGPASS', 'NOAUTH', 'NOPERM', 'ERR AUTH called without any password', 'ERR DB index'],
  'ERR No such master',
].join(' ')}`;

const UNKNOWN = 'the command failed: Redis answered "ERR"';

export async function refusals(t: Sandbox): Promise<Setup[]> {
  const portOf = async (answer: Answer): Promise<number> => (await t.own(startAnswering(answer))).port;
  const from = async (
    answer: Answer,
    error: string | RegExp,
    kind: FailureKind = 'refused',
  ): Promise<Setup> => ({
    env: { REDIS_URL: urlOf(await portOf(answer)) },
    error,
    kind,
  });
  // Some proxies have no HELLO.
  const refusing = ([words, cause, kind]: Refusal): Promise<Setup> =>
    from((name) => new Error(name === 'HELLO' ? 'ERR unknown command `HELLO`' : words), cause, kind);
  const webServer = await t.own(listen((client) => client.write('HTTP/1.1 400 Bad Request\r\n\r\n')));

  return Promise.all([
    ...REFUSALS.map(refusing),
    refusing([QUOTING, UNKNOWN]),
    from((name) => new Error(name === 'HELLO' ? QUOTING : 'LOADING'), UNKNOWN),
    { env: { REDIS_URL: sentinelUrlOf([await portOf(() => new Error(QUOTING))]) }, error: UNKNOWN },
    from(() => ['server', 'redis', 'version', '6.0.14', 'mode', 'standalone'], 'too old'),
    from((_name, _parameters, client) => client.end() && '', 'connection to Redis was closed', 'unreachable'),
    {
      env: { REDIS_URL: urlOf(webServer.port) },
      error: 'connection to Redis was closed',
      kind: 'unreachable',
    },
  ]);
}
