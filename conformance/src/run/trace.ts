import { inspect } from 'node:util';

const LONGEST_LINE = 220;
const LONGEST_TRACE = 30;

export function show(value: unknown): string {
  return inspect(value, {
    depth: 5,
    breakLength: Infinity,
    compact: true,
    maxArrayLength: 6,
    maxStringLength: 60,
  });
}

export function withoutUndefined(fields: object): object {
  return Object.fromEntries(Object.entries(fields).filter(([, value]) => value !== undefined));
}

interface Line {
  action: string;
  outcome?: string;
}

/** What a scene did, in order, for the report of a failure. */
export class Trace {
  readonly #lines: Line[] = [];
  readonly #scene: string;

  constructor(scene: string) {
    this.#scene = scene;
  }

  /** Returns the line, whose outcome may be filled in later. */
  add(action: string, outcome?: string): Line {
    const line = { action, outcome };
    this.#lines.push(line);
    return line;
  }

  print(): string[] {
    const lines = this.#lines.map(({ action, outcome }) => {
      // The scene's id only keeps cases apart, and would crowd out what matters.
      const plain = action.replaceAll(`${this.#scene}-`, '').replaceAll(`/${this.#scene}/`, '/');
      const short = plain.length > LONGEST_LINE ? `${plain.slice(0, LONGEST_LINE)}…` : plain;
      return outcome ? `${short} → ${outcome}` : short;
    });
    const excess = lines.length - LONGEST_TRACE;
    if (excess > 1) lines.splice(LONGEST_TRACE / 2, excess, `… ${excess} more`);
    return lines;
  }
}
