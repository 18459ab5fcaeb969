/** What the simulator knows of a gate: the current and the charge at its output, by the voltages at its two pins. */

/** Reused between calls, so that a step allocates nothing. Currents are in supply/kΩ, and charges in fF × supply. */
export class Reading {
  /** Flows out of the gate into its net. */
  current = 0;
  /** −∂current/∂output, which is positive for a stable gate. */
  conductance = 0;
  /** Held by the gate's own capacitances at its output. */
  charge = 0;
  /** ∂charge/∂output. */
  capacitance = 0;
}

export interface CurrentSource {
  /** Sets all four fields of `into`. */
  read(input: number, output: number, into: Reading): void;
}

/** Straight lines between points, and level before the first and after the last. */
export interface Signal {
  readonly times: readonly number[];
  readonly values: readonly number[];
}

/** A source and what its input does. The simulator starts from the output voltage at which no current flows. */
export interface Stimulus {
  readonly source: CurrentSource;
  readonly input: Signal;
}

export interface SimulateOptions {
  /** Replaces the source or the input of the actor at this index. `own` is what it would get. */
  readonly stimulus?: (actor: number, own: Stimulus) => Stimulus;
  /** Scales the largest change of voltage that one step may make. 1 by default. */
  readonly coarseness?: number;
}
