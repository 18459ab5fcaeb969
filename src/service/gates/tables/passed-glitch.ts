/** A glitch through the victim's driver, joined by coupled noise, and what the receiver makes of the two. */
import { lookUp } from '../../../engine/circuit/table';
import { EDGES } from '../../../engine/circuit/windows';
import type { Signal } from '../../../engine/gates/simulator/source';
import {
  bumpOf,
  sampled,
  separateGlitches,
  simulateGlitch,
  sinkBump,
  suGlitch,
  worstGlitchTrial,
} from '../../../engine/gates/tables/combined-glitch';
import { coveringWidth } from '../../../engine/gates/tables/glitch-shape';
import { peakOf, type Glitch } from '../../../engine/gates/tables/lumped-gate';
import { narrowestPassing, type Rejection } from '../../../engine/gates/tables/rejection';
import { evenlySpaced } from '../../../engine/waveforms/delay-curve';
import type { Scenario, View } from '../../../formats/scenario/scenario';
import { compiled } from '../../core/compiled';
import { chooseVictim, solveVictim } from '../../core/solve';
import { leastMargin, sinkMargins, type GlitchMargin } from '../../design/margins';
import { sinkReceiver } from '../../design/receivers';

/** Heights count from the victim's rest, as fractions of the supply. Time counts from the input glitch's peak. */
export interface PassedGlitch extends GlitchMargin {
  readonly victim: string;
  readonly supplyVolts: number;
  /** `from` is the net that gives whatever the settings leave open. */
  readonly input: Glitch & { readonly from: string | null };
  /** By Su's method. */
  readonly propagated: Signal;
  readonly coupled: Signal;
  readonly combined: Signal;
  /** Su's height. The method does not aim at the width, so that is the simulation's. */
  readonly glitch: Glitch;
  readonly resistance: number;
  readonly effectiveCapacitance: number;
  /** The two glitches found apart, and added. */
  readonly plainSum: number;
  readonly simulated: Signal;
  readonly simulatedPeak: number;
  /** Widths, each with the lowest glitch that takes the receiver's output to 50%. */
  readonly rejection: readonly (readonly [width: number, height: number])[];
  /** The curve at the glitch's width, or null if nothing so narrow passes. */
  readonly limit: number | null;
  /** This glitch is, or the coupled one alone. */
  readonly aboveCurve: boolean;
  /** How far the receiver's output moves in the simulation. Null in a routed design, whose cells are not simulated. */
  readonly receiverPeak: number | null;
  /** Inverters of matching strength stand in for the driver or the receiver. */
  readonly matched: boolean;
}

const CURVE_POINTS = 28;

/** A sentence if there is nothing to show. */
export function passedGlitch(scenario: Scenario, view: View): PassedGlitch | string {
  const { circuit } = compiled(scenario);
  const net = chooseVictim(circuit, view.victim);
  if (net < 0) return 'Draw a wire first.';
  const victim = solveVictim(circuit, scenario.analysis, net);
  const margins = sinkMargins(scenario, victim, view.edge ? [view.edge] : EDGES);
  const margin = margins.find(({ marginAt }) => marginAt.pin === view.sink) ?? leastMargin(margins);
  const sink = margins.indexOf(margin);
  const edge = margin.marginAt.held === 'low' ? 'rise' : 'fall';
  const subject = { victim: victim.linear, sink, edge, aggressor: -1, settings: scenario.analysis.settings } as const;
  const su = suGlitch(subject);
  const combined = sampled(su, (time) => su.propagated(time) + su.coupled(time));
  const trace = simulateGlitch(worstGlitchTrial(subject));
  const simulated = sinkBump(subject, trace);
  const glitch = { height: su.peak, width: su.peak > 0 ? widthOf(simulated) : su.input.width };
  const { propagated, coupled } = separateGlitches(subject);
  const { rejection, basis } = sinkReceiver(scenario, net, sink, edge);
  const limit = rejection(glitch.width) < 1 ? rejection(glitch.width) : null;
  return {
    ...margin,
    victim: circuit.nets[net].name,
    supplyVolts: circuit.supplyVolts,
    input: { ...su.input, from: su.input.from === null ? null : circuit.nets[su.input.from].name },
    propagated: sampled(su, su.propagated),
    coupled: sampled(su, su.coupled),
    combined,
    glitch,
    resistance: su.resistance,
    effectiveCapacitance: su.driver.effectiveCapacitance,
    plainSum: propagated + coupled,
    simulated,
    simulatedPeak: peakOf(simulated).height,
    rejection: curveUpTo(rejection, Math.max(glitch.width, margin.marginAt.widthPs)),
    limit,
    aboveCurve: margin.glitchMargin < 0 || (limit !== null && glitch.height >= limit),
    receiverPeak: circuit.routed ? null : peakOf(bumpOf(trace.times, trace.receiver, edge === 'rise' ? -1 : 1)).height,
    matched: !circuit.nets[net].gate || basis === 'stand-in',
  };
}

/** From the narrowest glitch that can pass until well beyond `width`. */
function curveUpTo(rejection: Rejection, width: number): PassedGlitch['rejection'] {
  const narrowest = narrowestPassing(rejection) ?? width / 100;
  const [from, to] = [narrowest, Math.max(2 * width, 5 * narrowest)].map(Math.log);
  return evenlySpaced(from, to, CURVE_POINTS)
    .map(Math.exp)
    .map((each) => [each, rejection(each)]);
}

function widthOf(signal: Signal): number {
  const { times, values } = signal;
  const [table, first, last] = [{ x: times, y: [0], values }, times[0], times[times.length - 1]];
  return coveringWidth((time) => (time < first || time > last ? 0 : lookUp(table, time, 0)), peakOf(signal).time);
}
