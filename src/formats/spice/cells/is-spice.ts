const OPENING_CHARACTERS = 1_000_000;

/** A SPICE file may start with any title, so its telltale can be on any line. */
export function isSpice(text: string): boolean {
  return /^[ \t\u00a0]*\.(subckt|model|param|options?|lib|include)[ \t\u00a0]+[^\s(]/im.test(
    text.slice(0, OPENING_CHARACTERS),
  );
}
