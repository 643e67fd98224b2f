import { dispatchClean } from '../exchange/own-request.ts';
import { discard } from '../exchange/response.ts';
import { within } from '../util/time.ts';
import { LINGER_MS } from './http/recording.ts';
import { Visit } from './visit.ts';

/** `response` goes back out through the site, and nobody reads it. `result` must not reject. */
type Handling<Result> = { response: Promise<Response>; result: Promise<Result> };

/**
 * Renders a visitor's page for nobody, in the variant that `vary` picks: for a fill, a refresh or a check. `handle` gets
 * the clean request when it reaches the cache. There is no result if it never does, or if its render hangs.
 */
export async function renderClean<Result>(
  visit: Visit,
  vary: string[],
  handle: (clean: Visit) => Handling<Result>,
): Promise<Result | undefined> {
  const { engine, context, policy } = visit;
  let handling: Handling<Result> | undefined;
  let isOver = false;
  const answer = dispatchClean(context, { request: visit.keepRequest(), vary, policy }, (own, next) => {
    const clean = new Visit(engine, own, next);
    // A site's fetch handler may have sent the request elsewhere, or may send it twice.
    if (handling || isOver || clean.key !== visit.key) return next();
    clean.observe().isForNobody = true;
    handling = handle(clean);
    return handling.response;
  });
  // A component may give the page its lifetime while it streams, so the answer is not discarded before the result.
  const result = await within(
    LINGER_MS,
    answer.then(() => handling?.result),
  );
  isOver = true;
  void answer.then((unread) => unread && discard(unread));
  return result;
}
