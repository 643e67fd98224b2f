// Redis quotes keys and values in its errors, and Node quotes hosts. So neither message is passed on.
import { backendFailed, RoutecacheError } from '@routecache/sdk';

const REFUSALS: [RegExp, string][] = [
  // The SDK knows a full database by these words, and then makes the pages give room back.
  [/^OOM|^REFUSED ZADD: OOM/, 'the database is full'],
  [/^WRONGPASS/, "the URL's user or password is wrong"],
  [/^NOAUTH/, 'the server needs a password, and the URL has none'],
  [/^ERR AUTH .* without any password/, 'the URL has a password, and the server has none'],
  [
    /^NOPERM|^REFUSED ZADD|^ERR (?:ACL failure|The user executing)/,
    "the user's ACL forbids a command or a key",
  ],
  [/^ERR DB index/, "the server has no database with the URL's number"],
  [/^ERR SELECT is not allowed/, 'a cluster has only database 0, so take the number out of the URL'],
  [/^ERR max number of clients/, 'the server has too many clients'],
  [/^ERR (?:unknown|Unknown Redis) command/, 'the server lacks a command that is needed'],
  [/^READONLY/, 'the server is a replica, and the URL must name the primary'],
  [/^LOADING/, 'the server is still loading its data'],
  [/^MISCONF/, 'the server cannot save to its disk, and refuses writes'],
  [/^CLUSTERDOWN/, 'the cluster is down'],
  [/^TRYAGAIN/, 'the cluster is moving these keys to another node'],
];

/** The server's own words, if it was reached and said no. */
export function refusalOf(error: unknown): string | undefined {
  return error instanceof Error && error.name === 'ReplyError' ? error.message : undefined;
}

export const failed = (problem: string): RoutecacheError => backendFailed('redis', problem);

/** An error that is safe to log. */
export function explain(error: unknown): RoutecacheError {
  if (error instanceof RoutecacheError) return error;
  const refusal = refusalOf(error);
  if (refusal !== undefined) {
    const cause = REFUSALS.find(([wording]) => wording.test(refusal))?.[1] ?? 'the command failed';
    return failed(`${cause}: Redis answered "${/^[A-Z]{3,16}\b/.exec(refusal)?.[0] ?? 'ERR'}"`);
  }
  const { code } = error as { code?: unknown };
  if (typeof code !== 'string') return failed('the connection to Redis was closed');
  if (/CERT|SIGNATURE/.test(code))
    return failed(`the server's certificate is not trusted (${code}); give a private CA in REDIS_CA_CERT`);
  return failed(`the connection to Redis failed (${code})`);
}
