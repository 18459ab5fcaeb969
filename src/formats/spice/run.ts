/** What one run of ngspice gives back. */
export interface SpiceRun {
  /** In ps. A DC sweep has the swept voltage here instead, scaled alike. */
  readonly times: readonly number[];
  /** By node name, matching `times`. The current into a source stands under `i(name)`. */
  readonly voltages: ReadonlyMap<string, readonly number[]>;
  /** The results of the deck's `.measure` lines, by name. */
  readonly measures: ReadonlyMap<string, number>;
}

export function savedValues({ voltages }: SpiceRun, node: string): readonly number[] {
  const values = voltages.get(node);
  if (!values) throw new Error(`The deck does not save ${node}.`);
  return values;
}
