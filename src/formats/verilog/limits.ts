export const MAX_BUS_WIDTH = 65_536;
/** Cells and module instances, after flattening. */
export const MAX_INSTANCES = 2_000_000;
/** One-bit wires, after flattening. */
export const MAX_WIRES = 5_000_000;
/** Bits named in connections and assigns, after flattening. */
export const MAX_CONNECTED_BITS = 30_000_000;
/** Of modules, of expressions and of macros. */
export const MAX_NESTING = 100;
/** Characters that macros may add to one file. */
export const MAX_MACRO_TEXT = 5_000_000;

export function pastLimit(limit: number, what: string): string {
  return `This is past the limit of ${limit.toLocaleString('en')} ${what}.`;
}
