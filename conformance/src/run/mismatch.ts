/** The provider did not do what a case expects. */
export class Mismatch extends Error {
  override readonly name = 'Mismatch';

  /** Reads as "Expected <expected>, but <actual>." */
  constructor(expected: string, actual: string) {
    super(`Expected ${expected}, but ${actual}.`);
  }
}
