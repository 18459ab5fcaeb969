/** A waveform's local extremes, found by scanning its slope on a geometric grid and refining each change of sign. */
import type { Modes } from './reduce';
import { findRoot } from './roots';
import { FADED, GRID_RATIO, GRID_SIZE } from './thresholds';

/** What the scan reads of a waveform. */
interface Scanned {
  readonly modes: Modes;
  readonly terms: readonly number[];
  readonly ramp: number;
  readonly final: number;
  readonly monotone: boolean;
  at(time: number): number;
  slopeAt(time: number): number;
}

/** The waveform is monotone from each of these points to the next: its start, its local extremes, and +∞. */
export interface Turns {
  times: number[];
  values: number[];
  /** Over the local extremes, so they mean something only for a pulse. */
  peak: number;
  peakTime: number;
  trough: number;
}

/** One grid serves every waveform of a sink, and they are scanned one after another. */
let gridModes: Modes | null = null;
let gridSize = 0;
const delays = new Float64Array(GRID_SIZE);
/** By delay: how many modes, the slowest, have not faded. */
const living = new Int32Array(GRID_SIZE);
/** exp(−delay / τ) / τ by delay, then mode. */
let rates = new Float64Array(0);

function prepareGrid(modes: Modes): void {
  const { timeConstants } = (gridModes = modes);
  const order = timeConstants.length;
  if (rates.length < order * GRID_SIZE) rates = new Float64Array(order * GRID_SIZE);
  let delay = Math.max(timeConstants[order - 1] / 4, timeConstants[0] * 1e-5);
  for (gridSize = 0; delay < 16 * timeConstants[0]; gridSize++, delay *= GRID_RATIO) {
    delays[gridSize] = delay;
    let k = 0;
    for (; k < order && delay < FADED * timeConstants[k]; k++)
      rates[gridSize * order + k] = Math.exp(-delay / timeConstants[k]) / timeConstants[k];
    living[gridSize] = k;
  }
}

export function findTurns(waveform: Scanned): Readonly<Turns> {
  const { modes, terms, ramp, final } = waveform;
  if (waveform.monotone) return { times: [-ramp / 2, Infinity], values: [0, 1], peak: 0, peakTime: 0, trough: 0 };
  if (modes !== gridModes) prepareGrid(modes);
  const order = modes.timeConstants.length;
  const turns = { times: [-ramp / 2], values: [0], peak: 0, peakTime: ramp / 2, trough: 0 };
  let lastTime = -ramp / 2;
  let lastSlope = 0;
  for (let column = 1; column <= 2; column++) {
    const ramping = column === 1;
    for (let g = 0; g < gridSize && !(ramping && delays[g] >= ramp); g++) {
      let sum = 0;
      for (let k = 0, count = living[g]; k < count; k++) sum += terms[3 * k + column] * rates[g * order + k];
      const time = delays[g] + (ramping ? -ramp : ramp) / 2;
      const slope = ramping ? final / ramp - sum : sum;
      if (slope === 0) continue;
      if (slope * lastSlope < 0) record(turns, waveform, turnBetween(waveform, lastTime, lastSlope, time, slope));
      lastTime = time;
      lastSlope = slope;
    }
    // Once every mode has faded, a long ramp holds a pulse on a plateau whose slope is only rounding.
    if (ramping && final === 0 && delays[gridSize - 1] < ramp) {
      record(turns, waveform, ramp / 2);
      lastSlope = 0;
    }
  }
  turns.times.push(Infinity);
  turns.values.push(final);
  return turns;
}

function turnBetween(waveform: Scanned, from: number, slopeFrom: number, to: number, slopeTo: number): number {
  const { ripple, peakTime } = waveform.modes.precision;
  const steepest = Math.max(Math.abs(slopeFrom), Math.abs(slopeTo));
  if (steepest * (to - from) < ripple) return from + ((to - from) * slopeFrom) / (slopeFrom - slopeTo);
  const slope = (time: number): number => waveform.slopeAt(time) / steepest;
  return findRoot(slope, from, slopeFrom / steepest, to, slopeTo / steepest, (to - from) * peakTime);
}

function record(turns: Turns, waveform: Scanned, time: number): void {
  const value = waveform.at(time);
  turns.times.push(time);
  turns.values.push(value);
  turns.trough = Math.min(turns.trough, value);
  if (value <= turns.peak) return;
  turns.peak = value;
  turns.peakTime = time;
}
