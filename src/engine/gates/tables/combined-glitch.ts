/**
 * A glitch that comes through the victim's driver, together with the glitch from its aggressors, all peaks aligned.
 * Voltages count from the victim's rest, and time from the input glitch's peak.
 */
import { maxIndex } from 'd3';
import { gateOf } from '../../circuit/sized-gates/match';
import { bumpingAggressors } from '../../estimates/glitch/question';
import type { Subject } from '../../estimates/method';
import { buildCluster } from '../../waveforms/cluster';
import { evenlySpaced } from '../../waveforms/delay-curve';
import { EXACT } from '../../waveforms/precision';
import { reduce, type Modes } from '../../waveforms/reduce';
import { findPeak } from '../../waveforms/roots';
import { Waveform } from '../../waveforms/waveform';
import { trialOf } from '../driver-trials';
import { inverterOf, simulate } from '../simulator/simulate';
import { Reading, type Signal } from '../simulator/source';
import type { Trace, Trial } from '../simulator/trial';
import { alignedSpan, alignedSum, inputGlitch, type InputGlitch } from './input-glitch';
import { peakOf, readBumped, type Glitch } from './lumped-gate';
import { linearDriver, triangleResponse, type LinearDriver } from './noise-ceff';
import { noiseResistance } from './noise-resistance';

export interface SuGlitch {
  readonly input: InputGlitch;
  readonly driver: LinearDriver;
  /** What the coupled noise meets. */
  readonly resistance: number;
  readonly propagated: (time: number) => number;
  readonly coupled: (time: number) => number;
  /** Where both peak, and their sum there. */
  readonly peakTime: number;
  readonly peak: number;
  /** From before the first glitch until after the last. */
  readonly span: readonly [number, number];
}

/** `published` gives the coupled noise the propagated glitch's resistance, as the paper does. */
export function suGlitch(subject: Subject, variant: 'matched' | 'published' = 'matched'): SuGlitch {
  const { victim, sink, edge } = subject;
  const { circuit, net, model } = victim;
  const input = inputGlitch(subject);
  const gate = { source: inverterOf(gateOf(circuit, net, edge === 'rise' ? 'fall' : 'rise')), edge };
  const atRest = new Reading();
  readBumped(gate, 0, 0, atRest);
  const wires = buildCluster(circuit, model.members);
  const cluster = { ...wires, groundCaps: wires.groundCaps.with(0, wires.groundCaps[0] + atRest.capacitance) };
  const { resistances, ramps } = model.setup(edge, 'glitch');
  const others = resistances.slice(1);
  const driver = linearDriver(gate, input, { cluster, others }, atRest.capacitance);

  const { node } = circuit.nets[net].sinks[sink];
  const modesAt = (at: number, resistance: number): Modes =>
    reduce(cluster, [resistance, ...others], at, Math.min(input.width, ...ramps), EXACT);
  const bumping = bumpingAggressors(subject);
  const pulsesOf = (shared: Modes): Waveform[] => bumping.map((k) => new Waveform(shared, k + 1, ramps[k + 1]));
  const resistance =
    variant === 'published'
      ? driver.resistance
      : noiseResistance(gate, input, driver, atRest.capacitance, (each) => pulsesOf(modesAt(0, each)));
  const modes = modesAt(node, driver.resistance);
  const pulses = pulsesOf(modes);
  // The matched resistance is only for the peak: after it the gate recovers, and the tail is nearer to Su's.
  const coupledPeak = alignedSum(pulsesOf(modesAt(node, resistance)))(0);
  const { source } = driver;
  const propagated = source ? triangleResponse(source, modes) : (): number => 0;
  const end = source ? source.start + source.rise + source.fall + 3 * modes.timeConstants[0] : input.width;
  const peakTime = source ? findPeak(propagated, source.start + source.rise, end, 30) : 0;
  const sum = alignedSum(pulses);
  const [first, last] = alignedSpan(pulses);
  return {
    input,
    driver,
    resistance,
    propagated,
    coupled: (time) => (coupledPeak > 0 ? (coupledPeak * sum(time - peakTime)) / sum(0) : 0),
    peakTime,
    peak: propagated(peakTime) + coupledPeak,
    span: [Math.min(-input.width, peakTime + first), Math.max(input.width, end, peakTime + last)],
  };
}

export function sampled({ span, peakTime }: SuGlitch, valueAt: (time: number) => number): Signal {
  const times = [...evenlySpaced(span[0], peakTime, 80), ...evenlySpaced(peakTime, span[1], 120).slice(1)];
  return { times, values: times.map(valueAt) };
}

/** What a simulator needs: the victim holds its level, while its gate's input follows `input`. */
export interface GlitchTrial {
  readonly trial: Trial;
  /** True voltages, as fractions of the supply. */
  readonly input: Signal;
}

/** `times` are by aggressor: when its source passes 50%, or null if it holds still. */
export function glitchTrialAt(
  subject: Subject,
  { height, width }: Glitch,
  times: readonly (number | null)[],
): GlitchTrial {
  const moves = times.map((time) => (time === null ? null : { sign: 1 as const, time }));
  const values = subject.edge === 'rise' ? [1, 1 - height, 1] : [0, height, 0];
  return { trial: trialOf(subject, 'glitch', 0, moves), input: { times: [-width, 0, width], values } };
}

export function simulateGlitch({ trial, input }: GlitchTrial): Trace {
  return simulate(trial, { coarseness: 0.6, stimulus: (actor, own) => (actor === 0 ? { ...own, input } : own) });
}

/** A trace's voltages as their distance from where they start, in the direction `sign`. */
export function bumpOf(times: readonly number[], values: readonly number[], sign: number): Signal {
  return { times, values: values.map((value) => sign * (value - values[0])) };
}

export function sinkBump({ edge }: Subject, { times, sink }: Trace): Signal {
  return bumpOf(times, sink, edge === 'rise' ? 1 : -1);
}

const SCAN_POINTS = 5;
const SEARCH_STEPS = 6;

/** With real gates a pulse peaks up to this share of its rise away from where linear drivers have it. */
const PEAK_DOUBT = 0.25;

/**
 * The trial that the nonlinear simulator finds worst, as the aggressors slide together past the input glitch. It is
 * the reference for Su's method, so it takes nothing from it.
 */
export function worstGlitchTrial(subject: Subject): GlitchTrial {
  const { victim, sink, edge } = subject;
  const input = inputGlitch(subject);
  const { pulses } = victim.model.response(sink, edge, 'glitch');
  const bumping = bumpingAggressors(subject);
  const peakingAt = (time: number): GlitchTrial =>
    glitchTrialAt(
      subject,
      input,
      pulses.map(({ turns }, k) => (bumping.includes(k) ? time - turns.peakTime : null)),
    );
  const bumpUnder = (trial: GlitchTrial): ReturnType<typeof peakOf> => peakOf(sinkBump(subject, simulateGlitch(trial)));
  const heightAt = (time: number): number => bumpUnder(peakingAt(time)).height;
  // The gate is weakest at the input's peak, and what it lets through reaches the sink's peak later.
  const latest = Math.max(input.width, bumpUnder(glitchTrialAt(subject, input, [])).time);
  const slack = PEAK_DOUBT * Math.max(0, ...bumping.map((k) => pulses[k].turns.peakTime + pulses[k].ramp / 2));
  const scan = evenlySpaced(-input.width / 2 - slack, latest + slack, SCAN_POINTS);
  const [best, stride] = [scan[maxIndex(scan, heightAt)], scan[1] - scan[0]];
  return peakingAt(findPeak(heightAt, best - stride, best + stride, SEARCH_STEPS));
}

/** Each glitch as if the other were not there, added up. */
export function separateGlitches(subject: Subject): { propagated: number; coupled: number } {
  const { victim, sink, edge } = subject;
  const { pulses } = victim.model.response(sink, edge, 'glitch');
  const alone = simulateGlitch(glitchTrialAt(subject, inputGlitch(subject), []));
  return {
    propagated: peakOf(sinkBump(subject, alone)).height,
    coupled: alignedSum(bumpingAggressors(subject).map((k) => pulses[k]))(0),
  };
}
