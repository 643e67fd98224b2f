/** Why a response is not stored, or a stored page is not served. docs/troubleshooting.md explains each reason. */
export interface Refusal {
  /** The `detail` of `Cache-Status`. */
  refused: string;
  /** The name of the cookie or header that is the cause. Never its value. */
  input?: string;
  /** The option that would let the page in. */
  option?: string;
}

export const isRefusal = (verdict: object): verdict is Refusal => 'refused' in verdict;

/** The render was one visitor's own, and says nothing about the page that the others get. */
export const isAboutVisitor = ({ refused }: Refusal): boolean =>
  ['session', 'cookie', 'credential', 'authorization', 'bypass', 'redirect-loop', 'repeats-query'].includes(
    refused,
  );
