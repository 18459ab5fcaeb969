/** A fault in a script, which `catch` can handle. The interpreter adds its place. */
export class TclError extends Error {}

/** A script that asks for too much. `catch` cannot handle it. */
export class LimitError extends Error {}

export const MAX_NESTING = 100;
export const TOO_DEEP = `The script is over the limit of ${MAX_NESTING} levels of nesting.`;
const MAX_TEXT = 16_000_000;
const MAX_STEPS = 2_000_000;
const CHARACTERS_PER_STEP = 32;

export function checkNesting(depth: number): void {
  if (depth > MAX_NESTING) throw new LimitError(TOO_DEEP);
}

export function checkLength(length: number): void {
  if (length > MAX_TEXT)
    throw new LimitError(`A value is over the limit of ${MAX_TEXT.toLocaleString('en')} characters.`);
}

/** Counts commands and the text that they handle, which bounds both time and memory. */
export class Budget {
  private limit = MAX_STEPS;
  private used = 0;

  /** Long files and large designs need more steps without being at fault. */
  allow(steps: number): void {
    this.limit += steps;
  }

  spend(steps: number): void {
    this.used += steps;
    if (this.used <= this.limit) return;
    const limit = Math.round(this.limit).toLocaleString('en');
    throw new LimitError(`The script is over its limit of ${limit} steps. Look for a loop that never ends.`);
  }

  spendOnText(length: number): void {
    checkLength(length);
    this.spend(length / CHARACTERS_PER_STEP);
  }
}
