/** One net's update in one pass of the iteration, as sums that can be checked by hand. */
import type { Edge, Interval } from '../../../engine/circuit/windows';

/** What one neighbour does to one end of the window. */
export interface Term {
  readonly acts: boolean;
  /** How many times its capacitor counts. */
  readonly factor?: number;
  /** What it adds to the delay, under a model in which each neighbour adds its own. */
  readonly ps?: number;
  /** Its part of `Sum.together`: noise as a fraction of the supply, or its share of the quiet delay. */
  readonly share?: number;
  /** Which way its source switches, and when. */
  readonly switching?: { readonly edge: Edge; readonly time: number };
}

/** `source`, `quiet`, each term's `ps` and `together.ps` add up to `arrival`. */
export interface Sum {
  readonly source: number;
  readonly quiet: number;
  /** The quiet delay as the driver's resistance times the whole load, plus the wire's own part. */
  readonly elmore?: { readonly resistance: number; readonly load: number; readonly wire: number };
  /** By neighbour. */
  readonly terms: readonly Term[];
  /** What the neighbours add only together, or what else moves the edge. */
  readonly together?: { readonly kind: 'noise' | 'knock' | 'slope' | 'launch' | 'other'; readonly ps: number };
  readonly arrival: number;
}

export interface Neighbour {
  /** Null stands for all that are not on show. */
  readonly name: string | null;
  readonly colour: number;
  readonly couplingFf: number;
  /** As this update read it. Null at the start, which reads no windows. */
  readonly window: Interval | null;
}

export interface Update {
  /** The net's own window as the update read it, under a model that compares it with the neighbours'. */
  readonly own: Interval | null;
  /** A neighbour acts exactly where the two windows overlap. */
  readonly byOverlap: boolean;
  readonly neighbours: readonly Neighbour[];
  /** One for each way that the net switches, at the sinks where it is earliest and latest. */
  readonly edges: readonly { readonly edge: Edge; readonly early: Sum; readonly late: Sum }[];
}
