/**
 * A sink's response to one driver's rising ramp, in closed form. Time counts from the source's 50% point.
 * With u the time since a ramp of length T began, and residues r that add up to the final value:
 *   during the ramp   final × u/T − Σ r τ/T (1 − exp(−u/τ))
 *   after it          final − Σ r τ/T (1 − exp(−T/τ)) exp(−(u − T)/τ)
 */
import type { Modes } from './reduce';
import { findRoot } from './roots';

/** A step is taken as a ramp of this length. */
export const LEAST_RAMP = 1e-3;

/** exp(−x) is negligible beyond this. */
const FADED = 25;

/** Ripples below this fraction of the supply are left out of the turning points. */
const RIPPLE = 1e-7;

export class Waveform {
  readonly ramp: number;
  /** 1 for the net's own driver, 0 for an aggressor's pulse. */
  readonly final: number;
  private readonly modes: Modes;
  /** Three entries a mode: 1/τ, its weight during the ramp, and after it. */
  private readonly terms: number[] = [];
  private readonly lag: number;
  private knownTurns: Turns | null = null;

  constructor(modes: Modes, member: number, ramp: number) {
    this.modes = modes;
    this.ramp = Math.max(ramp, LEAST_RAMP);
    this.final = member === 0 ? 1 : 0;
    let lag = 0;
    for (let k = 0; k < modes.timeConstants.length; k++) {
      const tau = modes.timeConstants[k];
      const weight = (modes.residues[member][k] * tau) / this.ramp;
      this.terms.push(1 / tau, weight, -weight * Math.expm1(-this.ramp / tau));
      lag += weight;
    }
    this.lag = lag;
  }

  at(time: number): number {
    const sinceStart = time + this.ramp / 2;
    if (sinceStart <= 0) return 0;
    if (sinceStart >= this.ramp) return this.final - this.decay(sinceStart - this.ramp, 2);
    return (this.final * sinceStart) / this.ramp - this.lag + this.decay(sinceStart, 1);
  }

  private decay(time: number, column: number): number {
    const { terms } = this;
    let sum = 0;
    for (let k = 0; k < terms.length && time * terms[k] < FADED; k += 3) {
      sum += terms[k + column] * Math.exp(-time * terms[k]);
    }
    return sum;
  }

  slopeAt(time: number): number {
    const sinceStart = time + this.ramp / 2;
    if (sinceStart <= 0) return 0;
    const { terms } = this;
    const ramping = sinceStart < this.ramp;
    const since = ramping ? sinceStart : sinceStart - this.ramp;
    let sum = 0;
    for (let k = 0; k < terms.length && since * terms[k] < FADED; k += 3) {
      sum += terms[k] * terms[k + (ramping ? 1 : 2)] * Math.exp(-since * terms[k]);
    }
    return ramping ? this.final / this.ramp - sum : sum;
  }

  /** The slowest time constant. */
  get settling(): number {
    return this.modes.timeConstants[0];
  }

  get turns(): Turns {
    return (this.knownTurns ??= this.findTurns());
  }

  /** The highest value of `sign` × the waveform between two times, which may be infinite. */
  highest(sign: number, from: number, to: number): number {
    if (from === to) return sign * this.at(from);
    const { times, values } = this.turns;
    // The waveform is monotone between turns, so an end counts only where it slopes up out of the range.
    let best = -Infinity;
    let next = 0;
    while (times[next] < from) next++;
    if (next === 0) best = 0;
    else if (sign * values[next - 1] >= sign * values[next]) best = sign * this.at(from);
    for (; times[next] < to; next++) best = Math.max(best, sign * values[next]);
    if (next > 0 && sign * values[next] > Math.max(best, sign * values[next - 1]))
      best = Math.max(best, sign * this.at(to));
    return best;
  }

  /** Where `highest` finds its value. */
  timeOfHighest(sign: number, from: number, to: number): number {
    const candidates = [...this.turns.times.filter((time) => time > from && time < to), from, to].filter(
      Number.isFinite,
    );
    return candidates.reduce((best, time) => (sign * this.at(time) > sign * this.at(best) ? time : best));
  }

  /** Scans the slope on a geometric grid, during and after the ramp, and refines each change of sign. */
  private findTurns(): Turns {
    const { terms, ramp } = this;
    const { delays, decays } = scanGrid(this.modes);
    const order = terms.length / 3;
    const turns = { times: [-ramp / 2], values: [0], peak: 0, peakTime: ramp / 2, trough: 0 };
    let [lastTime, lastSlope] = [-ramp / 2, 0];
    const visit = (time: number, slope: number): void => {
      if (slope * lastSlope < 0) this.addTurn(turns, lastTime, lastSlope, time, slope);
      if (slope !== 0) [lastTime, lastSlope] = [time, slope];
    };
    for (const column of [1, 2]) {
      for (let g = 0; g < delays.length && (column === 2 || delays[g] < ramp); g++) {
        let sum = 0;
        for (let k = 0; k < order; k++) sum += terms[3 * k] * terms[3 * k + column] * decays[g * order + k];
        if (column === 1) visit(delays[g] - ramp / 2, this.final / ramp - sum);
        else visit(delays[g] + ramp / 2, sum);
      }
      // Once every mode has faded, a long ramp holds a pulse on a plateau whose slope is only rounding.
      if (column === 1 && this.final === 0 && delays[delays.length - 1] < ramp) {
        record(turns, ramp / 2, this.at(ramp / 2));
        lastSlope = 0;
      }
    }
    turns.times.push(Infinity);
    turns.values.push(this.final);
    return turns;
  }

  private addTurn(turns: MutableTurns, from: number, slopeFrom: number, to: number, slopeTo: number): void {
    const steepest = Math.max(Math.abs(slopeFrom), Math.abs(slopeTo));
    const slope = (time: number): number => this.slopeAt(time) / steepest;
    const time =
      steepest * (to - from) < RIPPLE
        ? from
        : findRoot(slope, from, slopeFrom / steepest, to, slopeTo / steepest, (to - from) * 1e-6);
    record(turns, time, this.at(time));
  }
}

/** The waveform is monotone from each of these points to the next: its start, its local extremes, and +∞. */
export type Turns = Readonly<MutableTurns>;

interface MutableTurns {
  times: number[];
  values: number[];
  /** Over the local extremes, so they mean something only for a pulse. */
  peak: number;
  peakTime: number;
  trough: number;
}

function record(turns: MutableTurns, time: number, value: number): void {
  turns.times.push(time);
  turns.values.push(value);
  turns.trough = Math.min(turns.trough, value);
  if (value > turns.peak) [turns.peak, turns.peakTime] = [value, time];
}

interface ScanGrid {
  readonly delays: readonly number[];
  /** exp(−delay / τ) by delay, then mode. */
  readonly decays: readonly number[];
}

const GRID_RATIO = 1.5;

/** One grid serves every waveform of a sink, and they are scanned one after another. */
let lastScan: { modes: Modes; grid: ScanGrid } | null = null;

function scanGrid(modes: Modes): ScanGrid {
  if (lastScan?.modes === modes) return lastScan.grid;
  const { timeConstants } = modes;
  const [delays, decays]: number[][] = [[], []];
  const first = Math.max(timeConstants[timeConstants.length - 1] / 4, timeConstants[0] * 1e-5);
  for (let delay = first; delay < 16 * timeConstants[0]; delay *= GRID_RATIO) {
    delays.push(delay);
    for (const tau of timeConstants) decays.push(delay < FADED * tau ? Math.exp(-delay / tau) : 0);
  }
  lastScan = { modes, grid: { delays, decays } };
  return lastScan.grid;
}
