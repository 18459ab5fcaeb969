/** Where in the user's input something was found. Lines count from 1. */
export interface Place {
  readonly file?: string;
  readonly line?: number;
}

/** Something that was ignored or assumed. The result still stands. */
export interface Notice extends Place {
  readonly message: string;
}

/** "gcd.spef:12: cause", with as much of the place as is known. */
export function describe({ file, line, message }: Notice): string {
  if (file === undefined) return message;
  return line === undefined ? `${file}: ${message}` : `${file}:${line}: ${message}`;
}

/** The input is at fault, not the program. Its message is ready to show. */
export class InputError extends Error {
  override readonly name = 'InputError';

  constructor(cause: string, place: Place = {}) {
    super(describe({ ...place, message: cause }));
  }
}
