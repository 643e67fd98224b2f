/** Stable across releases: match on these, not on messages. */
export type ErrorCode =
  | 'ROUTECACHE_BAD_OPTION'
  | 'ROUTECACHE_BAD_ROUTE_RULE'
  | 'ROUTECACHE_BAD_PURGE'
  | 'ROUTECACHE_BAD_BEFORE_CACHE'
  | 'ROUTECACHE_BAD_SESSION'
  | 'ROUTECACHE_MISSING_CREDENTIAL'
  | 'ROUTECACHE_BACKEND_FAILED'
  | 'ROUTECACHE_PURGE_FAILED';

/** How a backend failed. The provider, which knows its backend, says which. */
export type FailureKind =
  /** It has no room, so pages give some back. */
  | 'full'
  /** It asks for fewer calls, so a purge waits and tries again. */
  | 'throttled'
  /** It gave no answer. */
  | 'unreachable'
  /** It answered, and said no. */
  | 'refused';

/** An error whose message is safe to log: it holds no token, session id or page content. */
export class RoutecacheError extends Error {
  override readonly name = 'RoutecacheError';
  readonly code: ErrorCode;
  readonly provider: string;
  /** The message without the provider's name and the code. */
  readonly problem: string;
  readonly kind: FailureKind | undefined;

  constructor(code: ErrorCode, provider: string, problem: string, kind?: FailureKind) {
    super(`[routecache:${provider}] ${problem} (${code})`);
    this.code = code;
    this.provider = provider;
    this.problem = problem;
    this.kind = kind;
  }
}

/** What a store, a backend or a purge call throws to say more than its error's name. It is tried again. */
export function backendFailed(provider: string, problem: string, kind?: FailureKind): RoutecacheError {
  return new RoutecacheError('ROUTECACHE_BACKEND_FAILED', provider, problem, kind);
}

/** The same, for a backend that answered with an HTTP status. `who` begins the sentence: "Netlify answered 429". */
export function backendAnswered(provider: string, who: string, status: number): RoutecacheError {
  return backendFailed(provider, `${who} answered ${status}`, status === 429 ? 'throttled' : 'refused');
}

/** By name, since a site's bundle may hold two copies of the class. */
function isRoutecacheError(error: unknown): error is RoutecacheError {
  return error instanceof Error && error.name === 'RoutecacheError';
}

/** Whether trying again is pointless, because the site's set-up is at fault. */
export function isSetupError(error: unknown): error is RoutecacheError {
  return isRoutecacheError(error) && error.code !== 'ROUTECACHE_BACKEND_FAILED';
}

const FULL = 'the database is full';

/** How backends word the refusals that a site's owner can mend, and what to say in their place. */
const KNOWN_CAUSES: [RegExp, string][] = [
  [/\bOOM\b|capacity quota exceeded|database or disk is full|ENOSPC/, FULL],
  [
    /max (?:daily )?requests? limit exceeded|limit exceeded for the day/,
    "the plan's quota of requests is used up",
  ],
  [/^REFUSED ZADD/, 'Redis does not allow ZADD, which the cache needs'],
  [
    /^NOPERM|can't run this command|no permissions to|Unknown Redis command/,
    'Redis does not allow a command that is needed',
  ],
];

/** Only the start is looked at, as the rest may quote what was being stored. */
export function knownCauseOf(error: unknown): string | undefined {
  const start = error instanceof Error ? error.message.slice(0, 160).split(', command was')[0] : undefined;
  return KNOWN_CAUSES.find(([wording]) => wording.test(start ?? ''))?.[1];
}

/** An error that names no kind, as from an unstorage driver or a vendor's client, is judged by its words. */
export function failureKindOf(error: unknown): FailureKind | undefined {
  if (isRoutecacheError(error) && error.kind) return error.kind;
  const words = describeFailure(error);
  return words.includes(FULL) ? 'full' : /\b429\b/.test(words) ? 'throttled' : undefined;
}

/** A store sets `isPartial` on its error when one of its servers has failed and the others answer. */
export const isPartial = (error: unknown): boolean =>
  (error as { isPartial?: unknown } | undefined)?.isPartial === true;

/**
 * Says what went wrong without quoting a foreign message. Vendors' clients put whole commands in theirs,
 * keys and values included, which is also why our errors carry no `cause`.
 */
export function describeFailure(error: unknown): string {
  if (isRoutecacheError(error)) return error.problem;
  if (!(error instanceof Error)) return 'unknown error';
  const known = knownCauseOf(error);
  if (known) return known;
  const { code, status, cause } = error as { code?: unknown; status?: unknown; cause?: { code?: unknown } };
  const detail = [code, cause?.code, status].find((value) =>
    /^[A-Z_]{3,40}$|^\d{3}$|^[\dA-Z]{5}$/.test(String(value)),
  );
  return detail === undefined ? error.name : `${error.name} ${detail}`;
}
