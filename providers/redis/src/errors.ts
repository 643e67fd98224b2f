// Redis quotes keys and values in its errors, and Node quotes hosts. So neither message is passed on.
import { backendFailed, type FailureKind, RoutecacheError } from '@routecache/sdk';

type Cause = [wording: RegExp, problem: string, kind?: FailureKind];

export const TOO_OLD = 'the server is too old; use Redis 6.2 or later, or Valkey';
export const CROSS_SLOT: RegExp = /^(?:ERR )?CROSSSLOT/;
const REPLICA = /^(?:REFUSED \w+: )?(?:READONLY|MASTERDOWN)/;
const CUT_OFF = /^(?:REFUSED \w+: )?NOREPLICAS/;

const REFUSALS: Cause[] = [
  [/^(?:REFUSED \w+: )?OOM/, 'the database is full', 'full'],
  [REPLICA, 'the server is a replica, and the URL must name the primary', 'unreachable'],
  [
    CUT_OFF,
    'the server has fewer replicas than min-replicas-to-write, and one may have replaced it',
    'unreachable',
  ],
  [/^WRONGPASS|^ERR invalid password/, "the URL's user or password is wrong"],
  [/^NOAUTH/, 'the server needs a password, and the URL has none'],
  [/^ERR AUTH .* without any password/, 'the URL has a password, and the server has none'],
  [/^ERR wrong number of arguments for 'auth'/, TOO_OLD],
  [
    /^(?:REFUSED \w+: )?(?:ERR )?(?:unknown|Unknown \w+) command/,
    'the server lacks a command that is needed; use Redis 6.2 or later, or Valkey, with no command renamed',
  ],
  [
    /^NOPERM|^REFUSED |^(?:ERR )?(?:ACL failure|The user executing)/,
    "the user's ACL forbids a command or a key",
  ],
  [/^ERR DB index/, "the server has no database with the URL's number"],
  [/^ERR SELECT is not allowed/, 'a cluster has only database 0, so take the number out of the URL'],
  [/^ERR max (?:number of clients|concurrent connections)/, 'the server has too many clients'],
  [/^LOADING/, 'the server is still loading its data'],
  [/^MISCONF/, 'the server cannot save to its disk, and refuses writes'],
  [/^CLUSTERDOWN/, 'the cluster is down'],
  [/^TRYAGAIN/, 'the cluster is moving these keys to another node'],
  [
    CROSS_SLOT,
    'the database keeps these keys on different shards; restart the site if it was sharded just now, and use the standard hashing policy',
  ],
  // Dragonfly
  [
    /^(?:ERR )?script tried accessing undeclared key/,
    'Dragonfly forbids keys that a script has not declared; start it with --default_lua_flags=allow-undeclared-keys',
  ],
  // Upstash
  [/^ERR DB capacity quota exceeded/, 'the database is full; lower maxBytes, or take a larger plan', 'full'],
  [
    /^ERR max (?:daily )?requests? limit exceeded/,
    "the plan's quota of requests is used up; wait until it is renewed, or take a larger plan",
  ],
  [
    /^ERR max (?:request|single record) size exceeded/,
    'the value is larger than the plan allows; store less, or take a larger plan',
  ],
];

const SENTINEL_REFUSALS: Cause[] = [
  [
    /^WRONGPASS|^NOAUTH|^ERR AUTH/,
    "REDIS_SENTINEL_PASSWORD must hold the Sentinels' own password, or be unset if they have none",
  ],
  [/^ERR No such master/, "they watch no primary with the URL's name"],
  [/^ERR unknown command/, 'the URL must list Sentinels, not the servers that they watch'],
];

/** Redis 6 and Dragonfly put this before the error of a command in a script. */
const SCRIPT_PREAMBLE = /^ERR Error running script \(call to \w+\): |@?user_script: ?\d+: -?/g;

/** The server's own words, if it was reached and said no. */
export function refusalOf(error: unknown): string | undefined {
  if (!(error instanceof Error) || error.name !== 'ReplyError') return undefined;
  return error.message.replace(SCRIPT_PREAMBLE, '');
}

/** Whether another server may be the primary by now. */
export const mayBeReplaced = (error: unknown): boolean =>
  [REPLICA, CUT_OFF].some((wording) => wording.test(refusalOf(error) ?? ''));

export const failed = (problem: string, kind: FailureKind = 'unreachable'): RoutecacheError =>
  backendFailed('redis', problem, kind);

export const turnedAway = (code?: string): RoutecacheError =>
  failed(
    `the server hung up (${code}), as one does that wants a client certificate that it trusts; give one in REDIS_CLIENT_CERT and REDIS_CLIENT_KEY`,
  );

/** An error that is safe to log. */
export function explain(error: unknown, causes: Cause[] = REFUSALS): RoutecacheError {
  if (error instanceof RoutecacheError) return error;
  const refusal = refusalOf(error);
  if (refusal !== undefined) {
    const [, cause = 'the command failed', kind = 'refused'] =
      causes.find(([wording]) => wording.test(refusal)) ?? [];
    return failed(`${cause}: Redis answered "${/^[A-Z]{3,16}\b/.exec(refusal)?.[0] ?? 'ERR'}"`, kind);
  }
  const { code } = error as { code?: unknown };
  if (typeof code !== 'string') return failed('the connection to Redis was closed');
  if (/ALERT_.*(?:CERTIFICATE|UNKNOWN_CA|HANDSHAKE_FAILURE|DECRYPT_ERROR)/.test(code))
    return turnedAway(code);
  if (/CERT|SIGNATURE/.test(code))
    return failed(
      `the server's certificate is not trusted (${code}); give a private CA in REDIS_CA_CERT, or on Heroku set verifyCertificate: false`,
    );
  return failed(`the connection to Redis failed (${code})`);
}

export function explainSentinel(error: unknown): RoutecacheError {
  const { problem, kind } = explain(error, [...SENTINEL_REFUSALS, ...REFUSALS]);
  return failed(`no Sentinel named the primary: ${problem}`, kind);
}
