/**
 * A gate's output transistors as a nonlinear current, from its delay and slew tables alone.
 *
 * With d left to go to its rail, a fully driven stage gives `current` × tanh(d / `knee`) × (1 + λd). On a heavy load
 * after a fast input, the delay and the slew both grow in proportion to the load. The first slope gives the current.
 * Their ratio gives the knee, since the slew reaches further into the tail, where the transistors turn into resistors.
 */
import { lookUp, type Table } from './table';

export interface OutputStage {
  /** In supply/kΩ. */
  readonly current: number;
  readonly knee: number;
  /** Its own, which the tables count and the wire does not. */
  readonly capacitance: number;
}

/** A library's thresholds, as fractions of an edge's swing. A table's slew times `derate` is the time from `low` to `high`. */
export interface SlewLevels {
  readonly low: number;
  readonly middle: number;
  readonly high: number;
  readonly derate: number;
}

/** One way in which a gate makes an edge. */
export interface Transition {
  readonly stage: OutputStage;
  readonly levels: SlewLevels;
  /** How long the stage takes to turn on, behind the gate's input and any inner stages. */
  readonly inputRamp: number;
  /** From `low` to `high`, with the net's whole capacitance at the pin. */
  readonly time: number;
}

/** What a gate does for one edge of its net. */
export interface GateDrive {
  readonly fastest: Transition;
  readonly slowest: Transition;
  /** The weakest stage that can hold the level that this edge ends on. */
  readonly holding: OutputStage;
}

/** λ: how a saturated transistor's current still grows with its voltage. Typical of 45 to 180 nm. */
export const MODULATION = 0.2;

/** Real transistors lie between these. Tables that say otherwise are rounded, or measured too near 50% to tell. */
const [SHARPEST_KNEE, SOFTEST_KNEE] = [0.18, 0.7];

/** tanh, to 2%, in a few operations. */
export function saturation(x: number): number {
  return x >= 3 ? 1 : x <= -3 ? -1 : (x * (27 + x * x)) / (27 + 9 * x * x);
}

/** The share of its `current` that a stage gives with `left` to go. */
export function currentShare(left: number, knee: number): number {
  return saturation(left / knee) * (1 + MODULATION * left);
}

const SLICES = 12;

/** For a unit current into a unit capacitor. */
function timeBetween(from: number, to: number, knee: number): number {
  const step = (to - from) / SLICES;
  let time = 0;
  for (let slice = 0.5; slice < SLICES; slice++) time += step / currentShare(1 - from - slice * step, knee);
  return time;
}

interface Tables {
  /** Over input slew and load. */
  readonly delay: Table;
  readonly slew: Table;
}

const fitted = new WeakMap<Tables, OutputStage | null>();

/** Null if the tables do not say how the delay and the slew grow with the load. */
export function outputStageOf(tables: Tables, levels: SlewLevels): OutputStage | null {
  let stage = fitted.get(tables);
  if (stage === undefined) fitted.set(tables, (stage = fitStage(tables, levels)));
  return stage;
}

function fitStage({ delay, slew }: Tables, { low, middle, high, derate }: SlewLevels): OutputStage | null {
  const [fastest, loads] = [delay.x[0], delay.y];
  const [lighter, heaviest] = [loads[Math.max(0, loads.length - 3)], loads[loads.length - 1]];
  const slopeOf = (table: Table): number =>
    (lookUp(table, fastest, heaviest) - lookUp(table, fastest, lighter)) / (heaviest - lighter);
  const [delaySlope, slewSlope] = [slopeOf(delay), slopeOf(slew)];
  if (!(delaySlope > 0 && slewSlope > 0)) return null;
  let [knee, step] = [(SHARPEST_KNEE + SOFTEST_KNEE) / 2, (SOFTEST_KNEE - SHARPEST_KNEE) / 4];
  for (; step > 1e-3; step /= 2) {
    const ratio = timeBetween(low, high, knee) / timeBetween(0, middle, knee);
    knee += ratio < (derate * slewSlope) / delaySlope ? step : -step;
  }
  // The slew that no load accounts for. Behind inner stages some of it is theirs, so the least counts.
  const own = loads.filter((load) => load <= lighter).map((load) => lookUp(slew, fastest, load) / slewSlope - load);
  return { current: timeBetween(0, middle, knee) / delaySlope, knee, capacitance: Math.max(0, Math.min(...own)) };
}

/** A gate's input, as its tables measure it. */
export interface GateInput {
  readonly slew: number;
  /** Its 0 to 100% time, if it may drive the output stage itself. Null behind inner stages. */
  readonly directRamp: number | null;
  /** Behind inner stages: the capacitance that the gate's other edge shows. */
  readonly otherCapacitance?: number;
}

/** A stage starts to conduct this share of its input's ramp before 50%. */
const HEAD_START = 0.05;

/** Every instance of a cell asks for the same. */
const lastBehind = new WeakMap<OutputStage, OutputStage>();

/** A slow inner stage looks like a large capacitance, and in part acts as one. The truth lies between the two edges'. */
export function behindInnerStages(stage: OutputStage, otherCapacitance = Infinity): OutputStage {
  const { current, knee, capacitance } = stage;
  if (!(otherCapacitance < capacitance)) return stage;
  const between = Math.sqrt(capacitance * otherCapacitance);
  let behind = lastBehind.get(stage);
  if (behind?.capacitance !== between) lastBehind.set(stage, (behind = { current, knee, capacitance: between }));
  return behind;
}

/** Null if the tables give no stage, or no slew. */
export function transitionOf(tables: Tables, levels: SlewLevels, input: GateInput, load: number): Transition | null {
  const fit = outputStageOf(tables, levels);
  const stage = fit && behindInnerStages(fit, input.otherCapacitance);
  const { low, middle, high, derate } = levels;
  const time = derate * lookUp(tables.slew, input.slew, load);
  if (!stage || !(time > 0)) return null;
  const swingOn = (capacitance: number): number => (capacitance + stage.capacitance) / stage.current;
  // A light load shows the turn-on best: under a slow one, a time grows as the root of the ramp.
  const light = Math.min(load, Math.max(tables.slew.y[0], 2 * stage.capacitance));
  const lightTime = (derate * lookUp(tables.slew, input.slew, light)) / (Math.sqrt(high) - Math.sqrt(low));
  let inputRamp = lightTime ** 2 / (2 * swingOn(light));
  if (input.directRamp !== null) {
    const delay = Math.max(0, lookUp(tables.delay, input.slew, load) + HEAD_START * input.directRamp);
    const stepped = (swingOn(load) * middle) / currentShare(1 - middle / 2, stage.knee);
    const direct = delay < 2 * stepped ? 2 * (delay - stepped) : delay ** 2 / (2 * stepped);
    // An inverting gate may still have inner stages, whose delay is no part of the turn-on.
    inputRamp = Math.min(direct, inputRamp);
  }
  return { stage, levels, inputRamp: inputRamp > 0 && inputRamp < Infinity ? inputRamp : 0, time };
}
