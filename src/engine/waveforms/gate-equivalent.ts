/**
 * What a real gate comes to in the one solver, where pulses add to an edge.
 *
 * A switching transistor is nearly a current source, so it keeps the charge that aggressors push in, and pays it back
 * in time. The gate is simulated once for each effect, on its lumped net with all aggressors at their worst. From that
 * come an edge, a resistance for the pulses and their gain, which give the same answer by superposition. None of them
 * depends on a window, so the envelope still finds the worst alignment and the iteration stays monotone.
 */
import type { Net } from '../circuit/circuit';
import { NEIGHBOUR } from '../circuit/flat-layout';
import { flatWire } from '../circuit/flat-wire';
import type { OutputStage } from '../circuit/output-stage';
import { crossing } from '../circuit/ramp-response';
import { opposite, type Edge } from '../circuit/windows';
import { harmfulEdge, type Effect } from './effect';
import { GateOnLoad, heldPeak, heldResistance } from './gate-on-load';
import { Kick, keptShare } from './kick';
import type { Lump } from './lump';
import { findRoot } from './roots';
import { LEAST_DRIVER_RESISTANCE } from './thresholds';

export interface GateEquivalent {
  /** The pulses meet this at the driver's pin, and are multiplied by `gain`. */
  readonly resistance: number;
  readonly gain: number;
  /** The edge is a ramp through a pole, and then through the wire. */
  readonly ramp: number;
  readonly pole: number;
  /** Charge older than `memory` came while the net was still held, and fades with this time constant. */
  readonly memory: number;
  readonly fade: number;
}

/** The fit is made for noise of at most this height, beyond which a held net is close to being flipped. */
const HIGHEST_FITTED = 0.48;
/** Less noise than this share of the supply would be lost in the simulation's rounding. */
const LEAST_FITTED = 0.01;
/** It rounds the edge's corners, as a share of its ramp. */
const POLE_SHARE = 0.1;
/** Higher noise reaches into the edge's tail, where twice the noise costs more than twice the time. */
const STRAIGHT_UP_TO = 0.3;

/** A victim with its direct aggressors, the most strongly coupled first. */
export interface GateSite {
  readonly victim: Net;
  readonly lump: Lump;
  readonly aggressors: readonly Lump[];
  readonly couplings: readonly number[];
}

export function gateSite(victim: Net, index: number, lumpAt: (net: number) => Lump): GateSite {
  const aggressors: Lump[] = [];
  const couplings: number[] = [];
  const { data, neighboursAt, resistorsAt } = flatWire(victim.wire);
  for (let at = neighboursAt; at < resistorsAt; at += NEIGHBOUR) {
    if (data[at] === index) continue;
    aggressors.push(lumpAt(data[at] | 0));
    couplings.push(data[at + 1]);
  }
  return { victim, lump: lumpAt(index), aggressors, couplings };
}

/** Null unless a gate with tables drives the victim. */
export function gateEquivalent(
  { victim, lump, aggressors, couplings }: GateSite,
  edge: Edge,
  effect: Effect,
): GateEquivalent | null {
  const { driver } = victim;
  const own = driver[edge].gate;
  const holding = driver[opposite(edge)].gate?.holding;
  if (aggressors.length === 0 || !(effect === 'glitch' ? holding : own)) return null;

  const harmful = harmfulEdge(edge, effect);
  const kick = new Kick();
  // It is large between drawn wires. In a routed design it is about 1%, and is left out on the safe side.
  let floating = 0;
  for (let k = 0; k < aggressors.length && couplings[k] > 0; k++) {
    const coupling = couplings[k];
    const aggressor = aggressors[k];
    kick.add(coupling, harmful === 'rise' ? aggressor.riseSwing : aggressor.fallSwing);
    if (victim.gate)
      floating += (aggressor.floats(harmful) * coupling * coupling) / (aggressor.capacitance * lump.capacitance);
  }
  if (kick.charge < LEAST_FITTED * lump.capacitance) kick.scaleTo(LEAST_FITTED * lump.capacitance);
  if (effect === 'glitch' || !own) return holding ? heldEquivalent(holding, lump, kick) : null;
  const [transition, pulling] = effect === 'slowdown' ? [own.slowest, own.slowest.stage] : [own.fastest, holding];
  if (kick.charge > HIGHEST_FITTED * lump.capacitance) {
    const peak = heldPeak(pulling ?? own.holding, lump.capacitance, lump.resistance, kick);
    if (peak > HIGHEST_FITTED) kick.scaleTo((kick.charge * HIGHEST_FITTED) / peak);
  }
  const gate = new GateOnLoad(transition, holding ?? own.holding, lump.capacitance, lump.resistance);
  // Of a slow aggressor's charge, only what comes during the edge is felt.
  const felt = kick.chargeWithin(gate.halfway) / lump.capacitance;
  if (felt < LEAST_FITTED) kick.scaleTo((kick.charge * LEAST_FITTED) / felt);
  return effect === 'slowdown'
    ? switchingEquivalent(gate, lump, kick, 1, floating)
    : switchingEquivalent(gate, lump, kick, -1, 0);
}

function linearPeak({ capacitance }: Lump, kick: Kick, timeConstant: number): number {
  return kick.chargeKept((duration) => keptShare(duration, timeConstant)) / capacitance;
}

function driverPart({ capacitance, resistance }: Lump, timeConstant: number): number {
  return Math.max(timeConstant / capacitance - resistance, LEAST_DRIVER_RESISTANCE);
}

function heldEquivalent(stage: OutputStage, lump: Lump, kick: Kick): GateEquivalent {
  const peak = heldPeak(stage, lump.capacitance, lump.resistance, kick);
  // The level is under its peak for most of the pulse.
  const timeConstant = heldResistance(stage, 0.75 * peak, lump.resistance) * (lump.capacitance + stage.capacitance);
  const gain = peak / linearPeak(lump, kick, timeConstant);
  return { resistance: driverPart(lump, timeConstant), gain, ramp: 0, pole: 0, memory: Infinity, fade: Infinity };
}

/** `side` is 1 for a slowdown and −1 for a speedup. */
function switchingEquivalent(gate: GateOnLoad, lump: Lump, kick: Kick, side: number, floating: number): GateEquivalent {
  // Noise near half the supply can cross before the stage has begun. That is a glitch, to which no edge can be fitted.
  const noisy = Math.max(0, gate.crossingUnder(kick, side));
  const change = side * (noisy - gate.halfway);
  const height = Math.min(HIGHEST_FITTED, side * (gate.quietAt(noisy) - 0.5));

  // Windows leave out some aggressors, so the edge has been under way for somewhere between its quiet and its noisy time.
  const underWay = gate.halfway + (side > 0 ? change / 2 : 0);
  const { delay, fade } = gate.drainBefore();
  const memory = underWay + delay;
  const leaking = underWay / gate.leakOver(side > 0 ? height / 2 : 0);
  // A speedup's crossing comes sooner, so a slow aggressor has less time to act.
  const open = Math.min(memory, noisy + delay);
  const kept = kick.chargeKept((duration) => {
    if (duration <= open) return keptShare(duration, leaking);
    const older = Math.exp(-open / leaking) * (duration - open) * keptShare(duration - open, fade);
    return (open * keptShare(open, leaking) + older) / duration;
  });
  const timeConstant = timeConstantKeeping(kick, kept, leaking);

  // A lone pulse drags the victim along, which unloads its aggressor. A real victim hovers instead, unless the noise is high.
  const hovering = 1 - floating * (1 - (height / HIGHEST_FITTED) ** 2);
  const wirePole = lump.resistance * lump.capacitance;
  const bent = side > 0 && height > STRAIGHT_UP_TO ? tailPole(gate, kick, change, height) - wirePole : 0;
  const pole = Math.max(bent, (POLE_SHARE * change) / height / (bent > 0 ? 2 : 1));
  return {
    resistance: driverPart(lump, timeConstant),
    gain: (hovering * height) / linearPeak(lump, kick, timeConstant),
    ramp: rampTaking(change, 0.5 + side * height, pole + wirePole),
    pole,
    memory,
    fade,
  };
}

/** The pole with which the edge also gives the slowdown of half the noise. */
function tailPole(gate: GateOnLoad, kick: Kick, change: number, height: number): number {
  const { charge } = kick;
  kick.scaleTo(charge / 2);
  const wanted = (gate.crossingUnder(kick, 1) - gate.halfway) / change;
  kick.scaleTo(charge);
  const unitPole = { taus: [1], weights: [1] };
  let [logRamp, whole] = [1, 1];
  for (let step = 1; step > 0.01; step /= 2) {
    const [start, half, end] = [0, 0.5, 1].map((share) => crossing(unitPole, Math.exp(logRamp), 0.5 + share * height));
    whole = end - start;
    logRamp += half - start < wanted * whole ? step : -step;
  }
  return change / whole;
}

const FITS = 3;

/** The one time constant, `longest` or less, that keeps this much of a kick. */
function timeConstantKeeping(kick: Kick, charge: number, longest: number): number {
  // The reverse of `keptShare`, to a few percent: an edge's duration in time constants.
  const durationOf = (kept: number): number => kick.charge / kept - kept / kick.charge;
  let timeConstant = longest;
  for (let fit = 0; fit < FITS; fit++) {
    const scale = durationOf(kick.chargeKept((duration) => keptShare(duration, timeConstant))) / durationOf(charge);
    if (!(scale < 0.98)) break;
    timeConstant *= scale;
  }
  return timeConstant;
}

/** The ramp that, through a pole, takes `time` between 50% and `level`. */
function rampTaking(time: number, level: number, pole: number): number {
  const poles = { taus: [pole], weights: [1] };
  const straight = time / Math.abs(level - 0.5);
  const excess = (each: number): number =>
    Math.abs(crossing(poles, each, level) - crossing(poles, each, 0.5)) / time - 1;
  const over = excess(straight);
  if (over < 0.02) return straight / (1 + over);
  // Behind a slow wire even a step may take longer.
  const [shortest, under] = [straight / 100, excess(straight / 100)];
  return under >= 0 ? shortest : findRoot(excess, shortest, under, straight, over, 2e-3 * straight);
}
