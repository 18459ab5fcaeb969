/**
 * A path in ngspice, stage by stage, after Li et al., "XTalkDelay". Each gate gets the waveform that the stage before
 * it made, under each side-input pattern that lets the edge through. A quiet waveform and a noisy one go side by side.
 */
import { greatest, range } from 'd3';
import type { Edge } from '../../../engine/circuit/windows';
import type { Pattern } from '../../../engine/design/side-inputs';
import type { DelayEffect } from '../../../engine/gates/driver-model';
import { quietTrial } from '../../../engine/gates/driver-trials';
import type { Signal } from '../../../engine/gates/simulator/source';
import type { Trace, Trial } from '../../../engine/gates/simulator/trial';
import { sideOf } from '../../../engine/waveforms/alignment';
import { traceOf } from '../../../formats/spice/transistors';
import { tryCells } from './bench';
import { sidesInWords } from './cells/instance';
import { cellGate, type StageGate, type Variant } from './cells/path-stage';
import type { CellsPlan } from './cells/plan';
import { crossingOf, runDeck, runTrial, type Report } from './simulator';
import { stackDeck, type StackedGate } from './stack-deck';
import { NO_PARASITICS } from './stand-in';

interface Timing {
  /** From the gate's input to the next gate's, with this net's aggressors still. */
  readonly delay: number;
  readonly crosstalk: number;
}

export interface StagePlan {
  readonly name: string;
  readonly edge: Edge;
  /** The gate's kind or cell, if it has one. */
  readonly cell: string | null;
  /** The aggressors at their worst for the path's own time, at which the quiet sink would cross at `quietCrossing`. */
  readonly trial: Trial;
  readonly quietCrossing: number;
  /** Null where the net's own inverter stands in. */
  readonly gate: (StackedGate & { readonly patterns: readonly Pattern<string>[] }) | null;
  /** The design's own cells, if they are open. */
  readonly cells?: CellsPlan;
  readonly ours: Timing;
}

export interface PathPlan {
  readonly effect: DelayEffect;
  readonly stages: readonly StagePlan[];
  readonly oursTitle: string;
  readonly notes: readonly string[];
}

export interface StageResult extends Timing, Pick<StagePlan, 'name' | 'edge' | 'ours'> {
  readonly gate: string;
  /** The worst one with the aggressors switching, in words. */
  readonly pattern: string;
  readonly patterns: { readonly run: number; readonly all: number } | null;
}

export interface PathResult extends Pick<PathPlan, 'oursTitle' | 'notes'> {
  readonly stages: readonly StageResult[];
}

/** A waveform is handed on to within this share of the supply. */
const FIDELITY = 0.002;

/** What a stage hands on. Both pass 50% at time 0. */
interface Waves {
  readonly quiet: Signal;
  readonly noisy: Signal;
}

export async function path(plan: PathPlan, report: Report<PathResult>): Promise<PathResult> {
  const { effect, stages, oursTitle, notes } = plan;
  let result: PathResult = { stages: [], oursTitle, notes };
  let input: Waves | null = null;
  for (const [k, stage] of stages.entries()) {
    const progress = { stage: `Stage ${k + 1} of ${stages.length}`, share: (k + 0.5) / stages.length };
    const beforeRun = (): void => report({ progress, result });
    beforeRun();
    const rig = stage.cells && (await tryCells(stage.cells, stage.trial, effect));
    const remark = typeof rig === 'string' ? `A stand-in is used. ${rig}` : rig?.lacksParasitics && NO_PARASITICS;
    if (remark && !result.notes.includes(remark)) result = { ...result, notes: [...result.notes, remark] };
    if (typeof rig === 'object' && isNoisy(stage.trial)) await rig.calibrate(stage.trial);
    const gate = typeof rig === 'object' ? cellGate(rig, stage.trial, effect) : builtGate(stage, input !== null);
    const { row, output } = await runStage(stage, gate, effect, input, beforeRun);
    result = { ...result, stages: [...result.stages, row] };
    input = output;
  }
  return result;
}

function isNoisy({ actors }: Trial): boolean {
  return actors.slice(1).some(({ move }) => typeof move !== 'number');
}

/** Stacks of unit transistors, or else the net's own inverter. */
function builtGate({ gate, cell }: StagePlan, hasInput: boolean): StageGate {
  if (!gate || !hasInput) {
    const variants = [{ pattern: '', run: (trial: Trial) => runTrial(trial) }];
    return { title: `inverter${cell ? ` for ${cell}` : ''}`, variants, patternCount: null };
  }
  const variants = gate.patterns.map((sides): Variant => ({
    pattern: sidesInWords({ sides }),
    async run(trial, input) {
      const options = { inputs: [input ?? undefined] };
      return traceOf(await runDeck(stackDeck(trial, gate, sides, options)), trial, options);
    },
  }));
  return { title: `${cell ?? 'gate'} in transistors`, variants, patternCount: 2 ** gate.patterns[0].size };
}

export async function runStage(
  stage: StagePlan,
  { title, variants, patternCount }: StageGate,
  effect: DelayEffect,
  input: Waves | null,
  beforeRun: () => void,
): Promise<{ row: StageResult; output: Waves }> {
  const { name, edge, ours } = stage;
  const hasInput = patternCount !== null;
  // The stage's own time starts at its input's 50%, or at 0 where the quiet sink would cross.
  const trial = later(stage.trial, (hasInput ? ours.delay : 0) - stage.quietCrossing, 0);
  const run = async (variant: Variant, each: Trial, signal: Signal | undefined) => {
    beforeRun();
    const trace = await variant.run(each, signal ?? null);
    return { variant, trace, crossing: crossingOf(trace, effect) };
  };
  const tried = [];
  for (const variant of variants) tried.push(await run(variant, quietTrial(trial), input?.quiet));
  const quiet = worstOf(tried, effect);
  // A stand-in has no delay inside it, so that part stays ours.
  const delay = hasInput ? quiet.crossing : ours.delay + quiet.crossing;
  const differs = isNoisy(trial) || (hasInput && input?.noisy !== input?.quiet);
  // The pattern that is slowest in quiet need not be the one that gives way most to noise.
  const disturbed = [];
  for (const { variant, crossing } of differs ? tried : []) {
    disturbed.push(await run(variant, later(trial, hasInput ? crossing - ours.delay : crossing, 1), input?.noisy));
  }
  const noisy = differs ? worstOf(disturbed, effect) : quiet;
  const patterns = hasInput ? { run: tried.length, all: patternCount } : null;
  const crosstalk = noisy.crossing - quiet.crossing;
  const calm = handedOn(quiet.trace, quiet.crossing);
  return {
    row: { name, edge, ours, gate: title, pattern: noisy.variant.pattern, patterns, delay, crosstalk },
    output: { quiet: calm, noisy: differs ? handedOn(noisy.trace, noisy.crossing) : calm },
  };
}

function worstOf<Run extends { readonly crossing: number }>(runs: readonly Run[], effect: DelayEffect): Run {
  return runs.reduce((a, b) => (sideOf(effect) * (b.crossing - a.crossing) > 0 ? b : a));
}

/** Moves the actors from `first` on. */
function later(trial: Trial, lag: number, first: number): Trial {
  const actors = trial.actors.map(({ net, move }, k) => ({
    net,
    move: k < first || typeof move === 'number' ? move : { ...move, time: move.time + lag },
  }));
  return { ...trial, actors };
}

/** ngspice restarts with short steps at every corner of a source, so only the corners that matter are kept. */
function handedOn({ times, sink }: Trace, crossing: number): Signal {
  const first = sink.findIndex((level) => Math.abs(level - sink[0]) > FIDELITY) - 1;
  const last = sink.findLastIndex((level) => Math.abs(level - sink[sink.length - 1]) > FIDELITY) + 1;
  const cornersAfter = (from: number, to: number): number[] => {
    const slope = (sink[to] - sink[from]) / (times[to] - times[from]);
    const miss = (at: number): number => Math.abs(sink[from] + slope * (times[at] - times[from]) - sink[at]);
    const furthest = greatest(range(from + 1, to), miss);
    if (furthest === undefined || miss(furthest) < FIDELITY) return [to];
    return [...cornersAfter(from, furthest), ...cornersAfter(furthest, to)];
  };
  const kept = [first, ...cornersAfter(first, last)];
  return { times: kept.map((at) => times[at] - crossing), values: kept.map((at) => sink[at]) };
}
