import { isDeepStrictEqual } from 'node:util';
import { limit, sleep, until } from '../time.ts';
import { type Answer, describeAnswer, type Page, type VisitOptions } from './answer.ts';
import { Mismatch, type MismatchKind, NotJudged } from './mismatch.ts';
import { show } from './trace.ts';
import { type Pending, Visitor } from './visitor.ts';

/** For what should take no time at all. It is generous, so that a busy machine fails no case. */
const SOON_MS = 4000;

/** A visitor who also judges. It goes by bodies and renders, never by a provider's own status header. */
export class Scene extends Visitor {
  check(holds: boolean, expected: string, actual: string, kind?: MismatchKind): void {
    if (!holds) throw new Mismatch(expected, actual, kind);
  }

  equal(actual: unknown, expected: unknown, what: string, kind?: MismatchKind): void {
    this.check(
      isDeepStrictEqual(actual, expected),
      `${what} to be ${show(expected)}`,
      `it was ${show(actual)}`,
      kind,
    );
  }

  header(answer: Answer, name: string, expected: string | null): void {
    this.equal(answer.headers.get(name), expected, `the ${name} of request ${answer.request}`);
  }

  matches(actual: string | null | undefined, pattern: RegExp, what: string): void {
    this.check(pattern.test(actual ?? ''), `${what} to be like ${pattern}`, `it was ${show(actual)}`);
  }

  /** Waits for what follows a response, such as a count or a removal. */
  async eventually(holds: () => boolean | Promise<boolean>, expected: string): Promise<void> {
    const ms = SOON_MS + this.site.lagMs;
    this.check(await until(ms, holds, 50), expected, `it was not so after ${ms / 1000} s`, 'timeout');
  }

  /** The answer is, whole, the render of `source`. */
  isRenderOf(answer: Answer, source: { request: number }): void {
    const whose =
      answer.request === source.request ? 'a render of its own' : `the render of request ${source.request}`;
    const whole = !answer.broken && (answer.bytes.length === 0 || answer.receipt?.request === source.request);
    this.check(
      answer.render === source.request && whole,
      `request ${answer.request} to get ${whose}`,
      `it got ${describeAnswer(answer)}`,
      [undefined, answer.request, source.request].includes(answer.render) ? undefined : 'wrong-render',
    );
  }

  /** Visits, and expects the route to run for this very request. */
  async rendered(page: Page, options?: VisitOptions): Promise<Answer> {
    const answer = await this.visit(page, options);
    this.isRenderOf(answer, answer);
    return answer;
  }

  /** Repeats the request of `source`, with any changes, and expects its render from the cache. */
  async kept(source: Answer, changes?: VisitOptions, page: Page = source.page): Promise<Answer> {
    const answer = await this.visit(page, { ...source.options, hold: undefined, ...changes });
    this.isRenderOf(answer, source);
    return answer;
  }

  /** Repeats each request, and expects a new render. */
  async gone(...answers: Answer[]): Promise<void> {
    for (const { page, options } of answers) await this.rendered(page, { ...options, hold: undefined });
  }

  /** Renders a page, and gives the cache time to store it. */
  async primed(page: Page, options?: VisitOptions): Promise<Answer> {
    const answer = await this.rendered(page, options);
    await this.settle();
    return answer;
  }

  /** Renders a page, and proves that it is now in the cache. */
  async cached(page: Page, options?: VisitOptions): Promise<Answer> {
    const answer = await this.primed(page, options);
    await this.kept(answer);
    return answer;
  }

  /** Renders a page, and proves that it is not in the cache. */
  async neverStored(page: Page, options?: VisitOptions): Promise<Answer> {
    const answer = await this.primed(page, options);
    await this.gone(answer);
    return answer;
  }

  /** As `primed`, for a page whose age matters. Time spent waiting for `waitUntil` would hide a late expiry. */
  async ageing(page: Page, options?: VisitOptions): Promise<Answer> {
    const answer = await this.rendered(page, options);
    await this.waitOutLag();
    return answer;
  }

  /** Renders a page that is fresh for a second, and waits until it is stale. */
  async stale(page: Page, options?: VisitOptions): Promise<Answer> {
    const answer = await this.ageing(page, options);
    await this.outlive(1);
    return answer;
  }

  /** Starts a request whose render stops until it is released, and waits for that render to begin. */
  async held(page: Page, options?: VisitOptions): Promise<Pending> {
    const pending = this.start(page, { hold: 'start', ...options });
    await this.rendering(pending);
    return pending;
  }

  async rendering({ request }: { request: number }): Promise<void> {
    const began = await until(SOON_MS, async () => (await this.state()).started.includes(request));
    this.check(began, `request ${request} to start a render`, 'it started none', 'timeout');
  }

  /** Starts requests side by side, and gives them time to reach the cache. */
  async crowd(
    size: number,
    page: Page,
    options: (index: number) => VisitOptions = () => ({}),
  ): Promise<Pending[]> {
    const crowd = Array.from({ length: size }, (_, index) => this.start(page, options(index)));
    await sleep(250);
    return crowd;
  }

  async renderCount(expected: number): Promise<void> {
    const { length } = (await this.state()).started;
    this.check(
      length === expected,
      `${expected} render${expected === 1 ? '' : 's'} in all`,
      `there were ${length}`,
    );
  }

  soon<T>(work: Promise<T>, expected: string, ms: number = SOON_MS): Promise<T> {
    return limit(ms, work, () => new Mismatch(expected, `it had not after ${ms / 1000} s`, 'timeout'));
  }

  /** Plays `attempt` again while it says that it was too slow to prove anything. A failure is never retried. */
  async inTime(attempt: () => Promise<boolean>, most = 3): Promise<void> {
    for (let attempts = 0; attempts < most; attempts++) {
      if (await attempt()) return;
      this.trace.add('that took too long');
    }
    throw new NotJudged('Each attempt took too long to prove anything. Run it on a quieter machine.', true);
  }

  /** Visits until the page is no longer the render of `old`, as after a refresh. */
  async replaced(old: Answer, options: VisitOptions = old.options): Promise<Answer> {
    let answer = old;
    const changed = async (): Promise<boolean> => {
      await this.settle();
      answer = await this.visit(old.page, options);
      return answer.render !== old.render;
    };
    this.check(
      await until(SOON_MS, changed, 150),
      `the render of request ${old.request} to be replaced`,
      'it stayed',
      'timeout',
    );
    return answer;
  }

  /** Signs a member in, and returns the headers of their later requests. */
  async signIn(name: string): Promise<Record<string, string>> {
    const answer = await this.rendered(this.page({ cache: false, session: [['set', 'user', name]] }));
    const cookie = answer.headers.getSetCookie()[0]?.split(';')[0];
    this.check(cookie !== undefined, `request ${answer.request} to get a session cookie`, 'it got none');
    await this.settle();
    return { cookie: cookie as string };
  }

  /** The provider has logged something like this. */
  async warned(pattern: RegExp, about: string): Promise<void> {
    const found = await until(2000, () => pattern.test(this.site.instance('first').logs()));
    this.check(found, `a warning about ${about}`, 'none was logged', 'timeout');
  }
}
