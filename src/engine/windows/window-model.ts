/** How one net's windows follow from the others'. The iteration loop knows models only through this. */
import type { Circuit } from '../circuit/circuit';
import type { Setting, SettingValues } from '../circuit/settings';
import type { Edge, Interval } from '../circuit/windows';
import type { Arrivals } from './arrivals';

export interface WindowModel {
  readonly id: string;
  readonly title: string;
  /** For the inspector. A model that is no bound says so. */
  readonly summary: string;
  /** Its windows hold all switching that the circuit's drivers and wires allow. Any other model is an estimate. */
  readonly isBound?: boolean;
  /** Wider windows may give narrower ones, so there need be no least or greatest fixpoint, nor any. */
  readonly nonMonotone?: boolean;
  /** Its evaluators have `switches`, so its fixpoints can be listed. */
  readonly discrete?: boolean;
  readonly settings?: readonly Setting[];
  /** Throws an InputError if the circuit lacks what the model needs. */
  prepare(circuit: Circuit, settings: SettingValues): Evaluator;
}

/** `quiet` and `always` disregard the aggressors' windows, and so give the lower and the upper bound. */
export type Aggressors = 'quiet' | 'windows' | 'always';

export interface Evaluator {
  /** Writes a slot for each of the net's sinks. It may return more state for the net: see `Arrivals.details`. */
  evaluate(net: number, arrivals: Arrivals, aggressors: Aggressors, slots: Float64Array): Float64Array | undefined;
  /** Visits each net whose arrivals `evaluate` reads, perhaps more than once. */
  visitInputs(net: number, visit: (net: number) => void): void;
  /** For a model whose windows have gaps: the stretches of a net's window, in order. */
  intervals?(net: number, arrivals: Arrivals): Readonly<Record<Edge, readonly Interval[]>>;
  /** For a model that adds up Elmore delays: how many times the capacitor to `other` counts at one end of the window. */
  factor?(net: number, other: number, end: keyof Interval, arrivals: Arrivals, aggressors: Aggressors): number;
  switches?(): Switches;
}

/** A discrete model as on-off switches: the windows follow from the switches, and the switches from the windows. */
export interface Switches {
  /** The two nets of each switch. Unless it is mutual, `other` delays `net`, and `net` may hurry `other`. */
  readonly pairs: readonly { readonly net: number; readonly other: number }[];
  readonly mutual: boolean;
  /** Whether these windows turn the switch on. Wider windows never turn it off. */
  holds(index: number, arrivals: Arrivals): boolean;
  /** As `Evaluator.evaluate`, with the switches as given rather than tested. */
  evaluate(net: number, arrivals: Arrivals, on: Uint8Array, slots: Float64Array): Float64Array | undefined;
}

/** For beside a number. */
export function captionOf({ title, isBound }: WindowModel): string {
  return isBound ? title : `${title} (no bound)`;
}
