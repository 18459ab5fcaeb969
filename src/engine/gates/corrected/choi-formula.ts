/**
 * Choi, Dartu and Roy's formula for the worst alignment. An alignment is when an aggressor's edge ends, counted from
 * the start of the victim's edge in units of that edge's length. Everything it needs comes from linear drivers.
 */
import type { Interval } from '../../circuit/windows';
import type { Subject } from '../../estimates/method';
import { harmfulEdge } from '../../waveforms/effect';
import { harmBetween, NEGLIGIBLE } from '../../waveforms/envelope';
import { victimModel } from '../../waveforms/victim-model';
import type { Waveform } from '../../waveforms/waveform';
import type { DelayEffect } from '../driver-model';
import type { Moves } from '../nonlinear/search';
import { staticProblem, timeAtLevel } from './superposition';

export interface Coefficients {
  readonly alpha: number;
  readonly beta: number;
  readonly gamma: number;
  /** The prediction is trusted while the noise at the 50% crossing is within this of the noise's peak. */
  readonly epsilon: number;
  /** Otherwise the alignment moves by this times the difference. */
  readonly phi: number;
}

export type Crowd = 'single' | 'several';
export type CoefficientSets = Readonly<Record<DelayEffect, Readonly<Record<Crowd, Coefficients>>>>;

/** The straight edge through a waveform's 20% and 80% points, from its source's 50%. */
interface Transition {
  readonly start: number;
  readonly length: number;
}

interface Contender extends Transition {
  readonly windows: readonly Interval[];
  /** Its part of `peak`. */
  readonly noise: number;
}

export interface Signals {
  readonly launch: number;
  readonly victim: Transition;
  /** Null for one whose window keeps its noise away from the victim's edge. */
  readonly aggressors: readonly (Contender | null)[];
  /** The static noise of them all, peak on peak. */
  readonly peak: number;
  readonly crowd: Crowd;
}

/** Noise can matter until this many of the victim's edges after that edge starts. */
const LONGEST_PUSH = 4;

function transitionOf(wave: Waveform): Transition {
  const [low, high] = [timeAtLevel(wave, 0.2), timeAtLevel(wave, 0.8)];
  const length = (high - low) / 0.6;
  return { start: low - 0.2 * length, length };
}

export function signalsOf(subject: Subject, effect: DelayEffect): Signals {
  const { circuit, model } = subject.victim;
  const { response, launch, threats } = staticProblem(subject, effect);
  const victim = transitionOf(response.quiet);
  const from = launch + victim.start - victim.length;
  const to = launch + victim.start + (effect === 'slowdown' ? LONGEST_PUSH : 1) * victim.length;
  const aggressors = threats.map((threat, k): Contender | null => {
    const noise = harmBetween([{ ...threat, reverse: [] }], from, to);
    if (noise < NEGLIGIBLE) return null;
    const own = victimModel(circuit, model.aggressors[k].net);
    const { quiet } = own.response(0, harmfulEdge(subject.edge, effect), 'speedup');
    return { ...transitionOf(quiet), windows: threat.direct, noise };
  });
  const noises = aggressors.flatMap((each) => each?.noise ?? []);
  const peak = noises.reduce((sum, noise) => sum + noise, 0);
  return { launch, victim, aggressors, peak, crowd: noises.length > 1 ? 'several' : 'single' };
}

/** What α multiplies. */
export function leverOf({ victim, peak }: Signals, aggressor: Transition, beta: number): number {
  return (aggressor.length / victim.length) * peak ** beta;
}

/** The alignment of an aggressor whose source passes 50% at `time`. */
export function alignmentAt({ launch, victim }: Signals, aggressor: Transition, time: number): number {
  return (time + aggressor.start + aggressor.length - launch - victim.start) / victim.length;
}

/** Each aggressor at the formula's alignment plus `offset`, or as near as its windows allow. */
export function predictedMoves(signals: Signals, { alpha, beta, gamma }: Coefficients, offset = 0): Moves {
  return signals.aggressors.map((aggressor) => {
    if (!aggressor) return null;
    const alignment = alpha * leverOf(signals, aggressor, beta) + gamma + offset;
    const ideal = (alignment - alignmentAt(signals, aggressor, 0)) * signals.victim.length;
    const time = aggressor.windows
      .map(({ early, late }) => Math.min(late, Math.max(early, ideal)))
      .reduce((a, b) => (Math.abs(b - ideal) < Math.abs(a - ideal) ? b : a));
    return { sign: 1, time };
  });
}
