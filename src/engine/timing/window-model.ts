/** How one net's windows follow from the others'. The iteration loop knows models only through this. */
import type { Circuit } from '../circuit/circuit';
import type { Arrivals } from './arrivals';

export interface WindowModel {
  readonly id: string;
  readonly title: string;
  /** One sentence for the inspector and `--help`. */
  readonly summary: string;
  prepare(circuit: Circuit): Evaluator;
}

/** `quiet` and `always` disregard the aggressors' windows, and so give the lower and the upper bound. */
export type Aggressors = 'quiet' | 'windows' | 'always';

export interface Evaluator {
  /** Writes a slot for each of the net's sinks. */
  evaluate(net: number, arrivals: Arrivals, aggressors: Aggressors, slots: Float64Array): void;
  /** Visits each net whose arrivals `evaluate` reads, perhaps more than once. */
  visitInputs(net: number, visit: (net: number) => void): void;
}
