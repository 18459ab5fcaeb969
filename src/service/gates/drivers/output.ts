/** The curve, its worst alignment and the waveforms, with delay measured at the receiver's output. */
import type { Circuit } from '../../../engine/circuit/circuit';
import type { Subject } from '../../../engine/estimates/method';
import { arrivalUnder, placedPulses, switchingProblem } from '../../../engine/gates/corrected/superposition';
import type { Declined, DelayEffect, Outcome } from '../../../engine/gates/driver-model';
import { arrivalOf } from '../../../engine/gates/driver-trials';
import { linearDrivers, NoOutputEdge, OutputStudy, type Drivers } from '../../../engine/gates/nonlinear/at-output';
import { sideOf } from '../../../engine/waveforms/alignment';
import type { Victim } from '../../../engine/windows/victim';
import type { Analysis, Scenario, View } from '../../../formats/scenario/scenario';
import type { Cast } from '../../core/cast';
import type { CurvePoint, DelayCurve, Exploration, VictimDetail, Waveforms } from '../../core/exploration';
import { causesOf } from '../../waveforms/causes';
import { exploreWith } from '../../waveforms/main-screen';
import { victimDetail } from '../../waveforms/victim-detail';
import { sampleWaveforms } from '../../waveforms/waveforms';
import { alignmentOf, findDriverModel, possibleEdges } from './cases';
import { modelCurve } from './curve';
import { modelDetail } from './detail';
import { modelWaveforms } from './waveforms';

/** Two worst alignments count as one if their delays at the output are nearer than this, in ps. */
const SAME_DELAY = 0.1;

export function exploreAtOutput(scenario: Scenario, view: View, id: string | null): Exploration {
  const { analysis } = scenario;
  return exploreWith(scenario, view, (solved, _, cast) => {
    const victim = id === null ? solved : solved.linear;
    const detail = inputDetail(victim, analysis, view, cast, id);
    if (!detail.curve) return detail;
    const swept = keptSweep(victim, analysis, view, detail, detail.curve);
    if ('declined' in swept) return { ...detail, curve: { ...detail.curve, outputProblem: swept.declined } };
    const { curve, subject, marked } = swept;
    if (!marked || detail.effect === 'glitch') return { ...detail, curve };
    const waveforms = curve.model
      ? modelPicture(curve.model.title, marked, detail, cast)
      : linearPicture(subject, marked, detail, detail.effect, cast);
    // The headline's worst case is the input's, so this picture is a what-if beside it.
    return { ...detail, curve, waveforms: { ...waveforms, isWorst: false } };
  });
}

function inputDetail(victim: Victim, analysis: Analysis, view: View, cast: Cast, id: string | null): VictimDetail {
  if (id === null) return victimDetail(victim, view, cast);
  return modelDetail(findDriverModel(id), victim, view, cast, analysis.settings);
}

interface Marked {
  readonly curve: DelayCurve;
  readonly subject: Subject;
  /** The alignment under the marker. */
  readonly marked: Outcome | null;
}

type Sweep = (skew: number | null) => Marked;

const kept = new WeakMap<Circuit, { readonly key: string; readonly sweep: Sweep }>();

/** A drag of the marker leaves the curve as it is, and costs one alignment. */
function keptSweep(
  victim: Victim,
  analysis: Analysis,
  view: View,
  detail: VictimDetail,
  input: DelayCurve,
): Marked | Declined {
  const { name, sink, edge, effect } = detail;
  const key = JSON.stringify([analysis, name, sink, edge, effect, input.aggressor, input.colour, view.others]);
  const known = kept.get(victim.circuit);
  try {
    const sweep = known?.key === key ? known.sweep : sweepOf(victim, analysis, view, detail, input);
    kept.set(victim.circuit, { key, sweep });
    return sweep(view.skewPs);
  } catch (error) {
    if (error instanceof NoOutputEdge) return { declined: error.message };
    throw error;
  }
}

function sweepOf(victim: Victim, { settings }: Analysis, view: View, detail: VictimDetail, input: DelayCurve): Sweep {
  const { effect } = detail;
  const edges = possibleEdges(victim, 'slowdown');
  const subject: Subject = {
    victim,
    sink: detail.sinks.indexOf(detail.sink),
    edge: edges.includes(detail.edge) ? detail.edge : edges[0],
    aggressor: victim.model.aggressors.findIndex(({ net }) => victim.circuit.nets[net].name === input.aggressor),
    settings,
  };
  // Where a model declines the curve, linear drivers stand in here too.
  const drivers: Drivers = input.model && detail.drivers ? findDriverModel(detail.drivers.id) : linearDrivers;
  const studies = {
    slowdown: new OutputStudy(drivers, subject, 'slowdown'),
    speedup: new OutputStudy(drivers, subject, 'speedup'),
  };
  const at = { slowdown: studies.slowdown.atSkew(view.others), speedup: studies.speedup.atSkew(view.others) };
  const isAlone = view.others === 'quiet' && victim.model.aggressors.length > 1;
  const model: Parameters<typeof modelCurve>[0] = {
    title: input.model?.title ?? '',
    worst: (_, each) =>
      each === 'glitch' || isAlone ? { declined: 'Only the curve is searched.' } : studies[each].worst(),
    atSkew: (_, each) => at[each],
  };
  const traced = modelCurve(model, subject, { ...view, skewPs: null }, input, effect);
  if ('declined' in traced) throw new NoOutputEdge(traced.declined);

  const inputWorst = (each: DelayEffect): CurvePoint | null => {
    const [own, other] = [traced.curve[each].worst, input[each].worst];
    const before = drivers.atSkew(subject, each, view.others);
    if (!own || !other || !Number.isFinite(other.change) || 'declined' in before) return null;
    const change = studies[each].changeUnder(before(other.skew));
    return sideOf(each) * (own.change - change) > SAME_DELAY ? { skew: other.skew, change } : null;
  };
  const curve: DelayCurve = {
    ...traced.curve,
    model: input.model && { title: input.model.title, linear: [] },
    output: {
      input: [...input.slowdown.pieces, ...input.speedup.pieces],
      inputWorst: effect === 'glitch' ? null : inputWorst(effect),
    },
  };
  return (skew) => {
    const outcomeAt = effect === 'glitch' ? null : at[effect];
    if (skew === null || !outcomeAt || 'declined' in outcomeAt) return { curve, subject, marked: traced.marked };
    const marked = outcomeAt(skew);
    return { curve: { ...curve, marker: { skew, change: marked.value } }, subject, marked };
  };
}

/** The picture is of the sink, so its arrow measures the change there. */
function modelPicture(title: string, marked: Outcome, detail: VictimDetail, cast: Cast): Waveforms {
  const { quiet, noisy } = marked.traces();
  const value = arrivalOf(noisy, detail.effect) - arrivalOf(quiet, detail.effect);
  const picture = modelWaveforms(title, { ...marked, value }, detail, cast);
  return { ...picture, model: detail.waveforms.model ?? picture.model };
}

function linearPicture(
  subject: Subject,
  outcome: Outcome,
  detail: VictimDetail,
  effect: DelayEffect,
  cast: Cast,
): Omit<Waveforms, 'isWorst'> {
  const { victim, edge } = subject;
  const problem = switchingProblem(subject, effect);
  const { response, launch, threats } = problem;
  const placed = alignmentOf(victim, { edge, outcome }, effect, launch).moves;
  const time = arrivalUnder({ wave: response.quiet, time: launch }, placedPulses(threats, placed), effect);
  const { moves } = alignmentOf(victim, { edge, outcome }, effect, time);
  const labels = victim.model.aggressors.map(({ net }) =>
    cast.shown.includes(net) ? { name: victim.circuit.nets[net].name, colour: cast.colourOf(net) } : null,
  );
  // The swept pulse stays in the picture however little it brings.
  const forced = threats.with(subject.aggressor, { ...threats[subject.aggressor], forced: true });
  const alignment = { time, value: time - launch - response.quietDelay, moves };
  return {
    ...sampleWaveforms({ ...problem, threats: forced }, alignment, detail.edge, labels),
    causes: causesOf(victim, moves, edge, effect, cast),
  };
}
