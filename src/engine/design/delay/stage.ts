/** One edge of one net: its gate's delays, its linear driver, and the delay and slew at each sink. */
import type { Drive } from '../../circuit/circuit';
import { crossing, withPole, type Poles } from '../../circuit/ramp-response';
import type { Interval } from '../../circuit/windows';
import { pinPoles, type WireLoad } from '../../circuit/wire-load';
import { findRoot } from '../../waveforms/roots';
import { lookUp } from '../library';
import type { Side } from '../sides';
import { delaySlope, gateResponse, LEAST_RESISTANCE, slewOf, type ArcTables, type GateResponse } from './gate';
import type { Levels } from './levels';

/** One cause of the edge: an arc with its input's slews, or without tables an ideal source with its own. */
export interface Cause {
  readonly tables: ArcTables | null;
  readonly slew: Interval;
  /** The edge opposes a logic input's, as in a gate of one stage. */
  readonly inverts?: boolean;
  /** It counts for early edges alone, or for late ones. */
  readonly only?: Side;
  /** Of a source without tables. Its delay and its slew are then both this times the load. */
  readonly resistance?: number;
}

export interface Stage {
  readonly drive: Drive;
  /** The causes of the fastest and the slowest edge, if there are any. */
  readonly fastest?: Cause;
  readonly slowest?: Cause;
  /** By cause: to the driver's pin. */
  readonly gateDelays: readonly Interval[];
  /** From the source's 50% to the pin's. One value serves early and late, so that a launch window is never inverted. */
  readonly pinDelay: number;
  readonly slew: Interval;
  /** By sink. */
  readonly wireDelays: readonly Interval[];
  readonly pinSlews: readonly Interval[];
}

/** In kΩ: an ideal port, and a driver without tables such as a tie cell. */
const PORT_RESISTANCE = 0.01;
const UNKNOWN_RESISTANCE = 1;

const SHORTEST_RAMP = 1;

/** A step through the driver's resistance may take at most this share of the fastest slew. The ramp adds the rest. */
const STEP_SHARE = 0.95;

/**
 * A saturated transistor moves its load half the supply V in slope × C, so its current is V / (2 slope). Near the rail
 * its resistance is Vdsat / (2 I), which is this share of the slope if it saturates at half the supply.
 */
const HOLDING_SHARE = 0.5;

/** Slews are rounded to this many steps a ps, so that the effect of a small change dies out within a few gates. */
const SLEW_STEPS = 50;

/**
 * `holders` are all arcs that can leave the net at this edge's level, whether or not they are timed. Late edges meet
 * `lateLoad`. The linear driver makes both slews on the lighter `load`, where noise is the higher.
 */
export function timeStage(
  causes: readonly Cause[],
  holders: readonly ArcTables[],
  load: WireLoad,
  levels: Levels,
  lateLoad: WireLoad = load,
): Stage {
  const total = load.near + load.far;
  let weakest = 0;
  for (let k = 0; k < holders.length; k++)
    weakest = Math.max(weakest, delaySlope(holders[k], holders[k].delay.x[0], total));
  let quickest: GateResponse | undefined;
  let tardiest: GateResponse | undefined;
  let fastest: Cause | undefined;
  let slowest: Cause | undefined;
  const gateDelays: Interval[] = [];
  for (let k = 0; k < causes.length; k++) {
    const cause = causes[k];
    const { slew, only } = cause;
    const early = only === 'late' ? null : respond(cause, slew.early, load, levels);
    const same = only === 'early' || (slew.late === slew.early && lateLoad === load);
    const late = early && same ? early : respond(cause, slew.late, lateLoad, levels);
    if (early && (!quickest || early.slew < quickest.slew)) {
      quickest = early;
      fastest = cause;
    }
    if (only !== 'early' && (!tardiest || late.slew > tardiest.slew)) {
      tardiest = late;
      slowest = cause;
    }
    gateDelays.push(ordered((early ?? late).delay, late.delay));
  }
  const one = quickest ?? tardiest ?? idleResponse(weakest, total, levels);
  const other = tardiest ?? one;
  const fast = other.slew < one.slew ? other : one;
  const slow = fast === one ? other : one;

  const resistance = switchingResistance(slow.resistance, fast.slew, load, levels);
  const poles = pinPoles(load, resistance);
  const fastRamp = fitRamp(poles, fast.slew, levels);
  const slowRamp = slow === fast ? fastRamp : Math.max(fastRamp, fitRamp(poles, slow.slew, levels));
  const holdingResistance =
    weakest > 0 ? Math.max(LEAST_RESISTANCE, HOLDING_SHARE * weakest) : Math.max(resistance, slowest?.resistance ?? 0);

  const wireDelays: Interval[] = [];
  const pinSlews: Interval[] = [];
  for (let sink = 0; sink < load.elmore.length; sink++) {
    const elmore = load.elmore[sink];
    const lateElmore = lateLoad.elmore[sink];
    const early = alongWire(poles, fastRamp, fast.slew, elmore, levels);
    const late =
      slow === fast && lateElmore === elmore ? early : alongWire(poles, slowRamp, slow.slew, lateElmore, levels);
    wireDelays.push(ordered(early.delay, late.delay));
    pinSlews.push(ordered(rounded(early.slew), rounded(late.slew)));
  }
  return {
    drive: {
      resistance,
      holdingResistance,
      fastRamp,
      slowRamp,
    },
    fastest,
    slowest,
    gateDelays,
    pinDelay: crossing(poles, fastRamp, 0.5) - fastRamp / 2,
    slew: { early: fast.slew, late: slow.slew },
    wireDelays,
    pinSlews,
  };
}

/** The delay of an arc with nothing to drive. A port's driving cell counts only what the load adds to it. */
export function unloadedDelay({ delay }: ArcTables, inputSlew: number): number {
  return lookUp(delay, inputSlew, 0);
}

function respond({ tables, resistance }: Cause, slew: number, load: WireLoad, levels: Levels): GateResponse {
  if (tables) return gateResponse(tables, slew, load, levels);
  if (resistance === undefined) return { delay: 0, slew, resistance: PORT_RESISTANCE };
  const time = resistance * (load.near + load.far);
  return { delay: time, slew: time, resistance: Math.max(PORT_RESISTANCE, resistance) };
}

/** For an edge that no arc causes. */
function idleResponse(slope: number, load: number, { fullSwing }: Levels): GateResponse {
  const resistance = slope > 0 ? Math.LN2 * slope : UNKNOWN_RESISTANCE;
  return { delay: 0, slew: (4 * resistance * (load + 10)) / fullSwing, resistance };
}

/** The weak arc's resistance, or less if no ramp behind it could give the fastest slew. */
function switchingResistance(weak: number, fastest: number, load: WireLoad, levels: Levels): number {
  const longestTau = (STEP_SHARE * fastest * levels.derate) / Math.log((1 - levels.low) / (1 - levels.high));
  const total = load.near + load.far;
  let resistance = total > 0 ? Math.min(weak, longestTau / total) : weak;
  // Behind a resistive wire the tail is longer than that of the whole load at the pin.
  while (resistance > LEAST_RESISTANCE && resistance * total + load.resistance * load.far > longestTau / STEP_SHARE) {
    if (slewOf(pinPoles(load, resistance), SHORTEST_RAMP, levels) <= fastest) break;
    resistance *= STEP_SHARE;
  }
  return Math.max(LEAST_RESISTANCE, resistance);
}

/** The ramp that gives the driver's pin this slew. */
function fitRamp(poles: Poles, slew: number, levels: Levels): number {
  const straight = slew * levels.fullSwing;
  if (straight <= SHORTEST_RAMP) return SHORTEST_RAMP;
  if (poles.weights[0] > 0.99) {
    return Math.max(SHORTEST_RAMP, levels.lowToHigh.rampFor(slew * levels.derate, poles.taus[0]));
  }
  const excess = (ramp: number): number => slewOf(poles, ramp, levels) / slew - 1;
  const [least, most] = [excess(SHORTEST_RAMP), excess(straight)];
  if (least >= 0) return SHORTEST_RAMP;
  return most <= 0 ? straight : findRoot(excess, SHORTEST_RAMP, least, straight, most, 1e-3 * straight);
}

/** Under this share of the slew, a wire only shifts the edge. */
const SHORT_WIRE = 0.02;

/** The pin's waveform through one more pole, at the sink's Elmore delay. */
function alongWire(
  poles: Poles,
  ramp: number,
  slew: number,
  elmore: number,
  levels: Levels,
): { delay: number; slew: number } {
  if (elmore <= SHORT_WIRE * slew) return { delay: elmore, slew };
  const atSink = withPole(poles, elmore);
  return {
    delay: Math.max(0, crossing(atSink, ramp, levels.middle) - crossing(poles, ramp, levels.middle)),
    slew: slew + Math.max(0, slewOf(atSink, ramp, levels) - slewOf(poles, ramp, levels)),
  };
}

function ordered(a: number, b: number): Interval {
  return { early: Math.min(a, b), late: Math.max(a, b) };
}

function rounded(slew: number): number {
  return Math.round(slew * SLEW_STEPS) / SLEW_STEPS;
}
