/** One run of the iteration: what it is given, and how it ends. */
import type { Arrivals } from '../windows/arrivals';
import type { Aggressors, Evaluator } from '../windows/window-model';
import type { Schedule } from './schedules';

export type Start = 'least' | 'greatest';

export interface Outcome {
  readonly status: 'converged' | 'cycle' | 'diverged' | 'capped';
  readonly arrivals: Arrivals;
  /** Passes over the circuit, counting the last, which found nothing to change. */
  readonly iterations: number;
  /** Evaluations of single nets. */
  readonly updates: number;
  /** The passes that a cycle takes. */
  readonly period?: number;
}

/** Sees the starting state, then the state after each pass that changed it. It must copy what it keeps. */
export type Tracer = (arrivals: Arrivals, change: number, updates: number) => void;

export interface RunOptions {
  readonly trace?: Tracer;
  readonly schedule?: Schedule;
  readonly seed?: number;
  readonly aggressors?: Aggressors;
  /** A quicker way to what the model's own gives. */
  readonly evaluate?: Evaluator['evaluate'];
  /** Called on a net's new slots before they are stored, to pin some of them. */
  readonly override?: (net: number, slots: Float64Array) => void;
}
