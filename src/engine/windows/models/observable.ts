/**
 * One edge of one net under the stability-interval model: which aggressors can move an end of an interval, and how far.
 * A slope is a transition's duration. An aggressor changes its capacitor's weight by the share of its swing that fits
 * in the victim's slope (the Miller effect), which changes that slope in turn: the slope loop.
 * Aggressors are taken at their fastest slope, and a hurried victim at its quiet one, so that the model is monotone.
 */
import { ANY_TIME, type Circuit } from '../../circuit/circuit';
import { meets, type EdgeStretches, type Stretches } from '../../circuit/stretches';
import { ALWAYS, EDGES, opposite, type Edge, type Interval } from '../../circuit/windows';
import { couplingTable, delayOf } from '../coupling-table';
import { slopeOf, type Slope } from './slopes';

export type End = keyof Interval;

export interface EndTiming {
  /** By sink. */
  readonly arrivals: readonly number[];
  /** By link of the coupling table. */
  readonly observable: readonly boolean[];
  /** The victim's slope before the loop, and after each pass that changed it. */
  readonly slopes: readonly number[];
}

interface Aggressor {
  readonly fastestSlope: number;
  /** When it may be in transition. */
  readonly unstable: Stretches;
}

const SETTLED_PS = 1e-7;
const MOST_PASSES = 200;

/** A weight of 1 for each of a net's links. */
function inFull(circuit: Circuit, net: number): Float64Array {
  const { firstLink } = couplingTable(circuit);
  return new Float64Array(firstLink[net + 1] - firstLink[net]).fill(1);
}

interface SlopeBounds {
  readonly fastest: number;
  readonly quiet: number;
}

const knownBounds = new WeakMap<Circuit, Record<Edge, (SlopeBounds | undefined)[]>>();

/** A net's fastest slope and its quiet one, which no window changes. */
function slopeBounds(circuit: Circuit, net: number, edge: Edge): SlopeBounds {
  let known = knownBounds.get(circuit);
  if (!known) knownBounds.set(circuit, (known = { rise: [], fall: [] }));
  return (known[edge][net] ??= {
    fastest: slopeOf(circuit, net, edge, 'early').duration(-1, inFull(circuit, net)),
    quiet: slopeOf(circuit, net, edge, 'late').duration(0, inFull(circuit, net)),
  });
}

export function linkedNets(circuit: Circuit, net: number): number[] {
  const { firstLink, neighbour } = couplingTable(circuit);
  return Array.from(neighbour.subarray(firstLink[net], firstLink[net + 1]));
}

export class StressedEdge {
  /** Those that go the victim's way act on the early end, and those that oppose it on the late one. */
  readonly aggressors: Readonly<Record<End, readonly Aggressor[]>>;
  readonly period: number | null;
  readonly quietSlope: number;
  /** The quiet transition over all sinks, counted from the launch. */
  private readonly quiet: Interval;
  private readonly slope: Readonly<Record<End, Slope>>;

  /** `windows` holds the arrivals of each of the `linkedNets`. */
  constructor(
    private readonly circuit: Circuit,
    private readonly net: number,
    private readonly edge: Edge,
    windows: readonly EdgeStretches[],
  ) {
    const { timebase } = circuit.nets[net];
    const going = (way: Edge): Aggressor[] =>
      linkedNets(circuit, net).map((other, k) => {
        const { fastest, quiet } = slopeBounds(circuit, other, way);
        const related = timebase !== ANY_TIME && circuit.nets[other].timebase === timebase;
        const unstable = windows[k][way].map(({ early, late }) =>
          related ? { early: early - quiet / 2, late: late + quiet / 2 } : ALWAYS,
        );
        return { fastestSlope: fastest, unstable };
      });
    this.aggressors = { early: going(edge), late: going(opposite(edge)) };
    this.period = timebase === ANY_TIME ? null : circuit.timebases[timebase].period;
    this.quietSlope = slopeBounds(circuit, net, edge).quiet;
    this.slope = { early: slopeOf(circuit, net, edge, 'early'), late: slopeOf(circuit, net, edge, 'late') };
    const all = inFull(circuit, net);
    this.quiet = {
      early: Math.min(...this.delays('early', 0, all)) - this.quietSlope / 2,
      late: Math.max(...this.delays('late', 0, all)) + this.quietSlope / 2,
    };
  }

  /**
   * The first or last arrival of an interval of launches. A launch just inside the interval may meet an aggressor
   * that the end itself misses and so arrive beyond it; the moments at which an aggressor is lost are tried too.
   */
  endOf(launches: Interval, end: End): EndTiming {
    const side = end === 'late' ? 1 : -1;
    const all = inFull(this.circuit, this.net);
    const [quiet, worst] = [0, side].map((factor) => this.withNextGate(end, factor, all));
    const reach = Math.max(...worst.map((delay, sink) => Math.abs(delay - quiet[sink])));
    const inwards = this.aggressors[end]
      .flatMap(({ unstable }) => unstable)
      .map((stretch) => side * (launches[end] + this.quiet[end === 'late' ? 'early' : 'late'] - stretch[end]))
      .map((by) => (this.period === null ? by : by - Math.floor(by / this.period) * this.period))
      .filter((by) => by > 0 && by <= Math.min(reach, launches.late - launches.early));
    const tried = [0, ...inwards].map((by) => this.slopeLoop(launches[end] - side * by, end));
    const extreme = (times: readonly number[]): number => side * Math.max(...times.map((time) => side * time));
    const deciding = tried.reduce((a, b) => (side * extreme(b.arrivals) > side * extreme(a.arrivals) ? b : a));
    return { ...deciding, arrivals: quiet.map((_, sink) => extreme(tried.map(({ arrivals }) => arrivals[sink]))) };
  }

  /** By sink. */
  private delays(end: End, factor: number, weights: Float64Array): number[] {
    const { circuit, net, edge } = this;
    const [table, column] = [couplingTable(circuit), 2 * EDGES.indexOf(edge) + Number(end === 'late')];
    return circuit.nets[net].sinks.map((_, sink) => delayOf(table, net, sink, column, factor, weights));
  }

  private withNextGate(end: End, factor: number, weights: Float64Array): number[] {
    const passedOn = this.slope[end].passedOn(factor, weights);
    return this.delays(end, factor, weights).map((delay, sink) => delay + passedOn[sink]);
  }

  private slopeLoop(launch: number, end: End): EndTiming {
    const { period } = this;
    const side = end === 'late' ? 1 : -1;
    const aggressors = this.aggressors[end];
    const weights = new Float64Array(aggressors.length);
    const slopes = [this.quietSlope];
    let [slope, reach] = [this.quietSlope, this.quiet];
    for (let pass = 1; ; pass++) {
      const segment = { early: launch + reach.early, late: launch + reach.late };
      aggressors.forEach(({ unstable, fastestSlope }, k) => {
        if (weights[k] > 0 || unstable.some((stretch) => meets(stretch, segment, period))) {
          weights[k] = slope < fastestSlope ? slope / fastestSlope : 1;
        }
      });
      const delays = this.delays(end, side, weights);
      const before = reach[end];
      if (end === 'late') {
        slope = this.slope.late.duration(1, weights);
        reach = { ...reach, late: Math.max(...delays) + slope / 2 };
      } else reach = { ...reach, early: Math.min(...delays) - slope / 2 };
      if (Math.abs(reach[end] - before) <= SETTLED_PS || pass === MOST_PASSES) {
        const observable = Array.from(weights, (weight) => weight > 0);
        return { arrivals: this.withNextGate(end, side, weights).map((delay) => launch + delay), observable, slopes };
      }
      slopes.push(slope);
    }
  }
}
