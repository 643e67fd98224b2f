// A failure counts only once it has been repeated, so that a verdict depends on the provider and not on the machine.
import type { Case } from '../cases/case.ts';
import { sleep } from '../time.ts';
import { control } from './control.ts';
import { isFailure, isTimeout, type Outcome, play } from './play.ts';
import type { Sites } from './sites.ts';

/** A race may show only under contention, so a case that has passed its repeat is played against so many of itself. */
const RIVALS = 4;
/** When so many cases in a row time out alone too, the provider is at fault, and the rest are not played again. */
const MAX_VAIN_REPLAYS = 10;
/** A site that takes this long over a request with nothing to do is overloaded. */
const OVERLOADED_MS = 500;

const isWrong = (outcome: Outcome): boolean => isFailure(outcome) && !isTimeout(outcome);

/** On an overloaded site a provider rightly gives up on its backend, so a failure there is a timeout. A leak never is. */
const playMindingLoad: typeof play = async (site, each) => {
  let [isOver, isOverloaded] = [false, false];
  const playing = play(site, each).finally(() => (isOver = true));
  while (!isOver && !isOverloaded) {
    const began = performance.now();
    await sleep(100);
    await control(site.instance('first'), site.secret, { do: 'state', scene: '' }).catch(() => {});
    isOverloaded = performance.now() - began > 100 + OVERLOADED_MS;
  }
  const outcome = await playing;
  return isOverloaded && isFailure(outcome) ? { ...outcome, kind: outcome.kind ?? 'timeout' } : outcome;
};

/** `doubtful` has the first outcome of each case that failed or came late. `conclude` is called once for each. */
export async function judgeAgain(
  sites: Sites,
  doubtful: Map<Case, Outcome>,
  conclude: (each: Case, outcome: Outcome) => void,
): Promise<void> {
  const open = new Map(doubtful);
  function note(each: Case, outcome: Outcome): void {
    // The first failure is the one to show, since a provider may log its cause only once.
    if (isWrong(outcome) && open.delete(each)) conclude(each, doubtful.get(each));
    else if (open.has(each) && !isTimeout(open.get(each))) open.set(each, outcome);
  }
  const playAgain = (cases: Case[]): Promise<void> => sites.playTogether(cases, note, playMindingLoad);
  await playAgain([...open.keys()].filter((each) => isWrong(open.get(each))));
  const unrepeated = [...open.keys()].filter((each) => open.get(each) === undefined);
  // A case with a site of its own counts calls, breaks the link or purges everything, which its rivals would see.
  await playAgain(unrepeated.flatMap((each) => Array(each.site ? 1 : RIVALS).fill(each)));

  // A busy machine can make any case late.
  let vainReplays = 0;
  for (const [each, last] of open) {
    const mayReplay = isTimeout(last) && vainReplays < MAX_VAIN_REPLAYS;
    let outcome = mayReplay ? await sites.playAlone(each) : last;
    // Its first wrong answer may come only now, and must be repeated like any other.
    if (mayReplay && isWrong(outcome) && !isWrong(doubtful.get(each))) outcome = await sites.playAlone(each);
    if (mayReplay) vainReplays = isTimeout(outcome) ? vainReplays + 1 : 0;
    conclude(each, outcome);
  }
}
