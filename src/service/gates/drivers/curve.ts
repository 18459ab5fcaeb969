/** The delay change curve under a driver model. Every point is a simulation, so it takes few. */
import type { Subject } from '../../../engine/estimates/method';
import type { Declined, DelayEffect, DriverModel, Outcome } from '../../../engine/gates/driver-model';
import { evenlySpaced, sampleCurve, type CurvePoint } from '../../../engine/waveforms/delay-curve';
import type { Effect } from '../../../engine/waveforms/effect';
import { findPeak } from '../../../engine/waveforms/roots';
import type { View } from '../../../formats/scenario/scenario';
import type { CurveBranch, DelayCurve } from '../../core/exploration';
import { possibleEdges } from './cases';

type Model = Pick<DriverModel, 'title' | 'worst' | 'atSkew'>;

const POINTS = 12;
/** For the branch in view. The other is drawn faintly, and gets one. */
const REFINEMENTS = 2;
const POLISHES = 8;

interface Traced {
  readonly curve: DelayCurve;
  /** The alignment under the marker. */
  readonly marked: Outcome | null;
}

export function modelCurve(
  model: Model,
  shown: Subject,
  view: View,
  linear: DelayCurve,
  effect: Effect,
): Traced | Declined {
  const sweep = modelSweep(model, shown, view.others, linear, effect);
  return 'declined' in sweep ? sweep : sweep(view.skewPs);
}

/** Traces the curve once, and then puts its marker at any skew, or at the worst. */
export function modelSweep(
  model: Model,
  shown: Subject,
  others: View['others'],
  linear: DelayCurve,
  effect: Effect,
): ((skew: number | null) => Traced) | Declined {
  const edges = possibleEdges(shown.victim, 'slowdown');
  const subject = edges.includes(shown.edge) ? shown : { ...shown, edge: edges[0] };
  const slowdown = model.atSkew(subject, 'slowdown', others);
  if ('declined' in slowdown) return slowdown;
  const speedup = model.atSkew(subject, 'speedup', others);
  // A model of slowdowns alone still has its branch to show.
  const outcomes = { slowdown, speedup: 'declined' in speedup ? null : speedup };
  if (effect === 'speedup' && 'declined' in speedup) return speedup;

  const lead = worstSkew(model, subject, 'slowdown');
  const skews = skewsFor(linear, lead, (skew) => slowdown(skew).value);
  const branch = (each: DelayEffect): CurveBranch => {
    const at = outcomes[each];
    if (!at) return { ...linear[each], pieces: [], worst: null };
    const isWorstCase = others === 'worst' || subject.victim.model.aggressors.length === 1;
    const known = isWorstCase ? worstSkew(model, subject, each) : null;
    return branchOf(
      (skew) => at(skew).value,
      skews,
      linear[each],
      known,
      each === 'slowdown' ? 1 : -1,
      each === effect ? REFINEMENTS : 1,
    );
  };
  const branches = { slowdown: branch('slowdown'), speedup: branch('speedup') };
  const worst = effect === 'glitch' ? null : branches[effect].worst;
  const ghost = [...linear.slowdown.pieces, ...linear.speedup.pieces];
  return (wished) => {
    const skew = wished ?? worst?.skew;
    const marked = effect === 'glitch' || skew === undefined ? null : (outcomes[effect]?.(skew) ?? null);
    const marker = wished === null || !marked ? worst : { skew: wished, change: marked.value };
    return { curve: { ...linear, ...branches, marker, model: { title: model.title, linear: ghost } }, marked };
  };
}

/** Where the swept aggressor switches in the model's worst case, if it does. */
function worstSkew(model: Model, subject: Subject, effect: DelayEffect): CurvePoint | null {
  const worst = model.worst(subject, effect);
  if ('declined' in worst) return null;
  const [{ move: own }, { move }] = [0, subject.aggressor + 1].map((actor) => worst.trial.actors[actor]);
  return typeof own === 'number' || typeof move === 'number'
    ? null
    : { skew: move.time - own.time, change: worst.value };
}

/** The linear curve's range, carried on to where the model's slowdown has fallen off. */
function skewsFor(linear: DelayCurve, worst: CurvePoint | null, changeAt: (skew: number) => number): number[] {
  const known = linear.slowdown.pieces.flat().map(({ skew }) => skew);
  const [first, end] = [Math.min(...known), Math.max(...known)];
  const stride = (end - first) / 5;
  const floor = changeAt(first);
  const isOver = (change: number): boolean => change - floor <= 0.1 * ((worst?.change ?? 0) - floor) + 0.1;
  let last = end;
  for (let k = 0; k < 5 && !isOver(changeAt(last - stride / 2)); k++) last += stride;
  return evenlySpaced(first, last, POINTS);
}

function branchOf(
  changeAt: (skew: number) => number,
  skews: readonly number[],
  linear: CurveBranch,
  known: CurvePoint | null,
  sign: number,
  refinements: number,
): CurveBranch {
  const { reachable } = linear;
  const isShown = known && known.skew > skews[0] && known.skew < skews[skews.length - 1] && !skews.includes(known.skew);
  const pieces = sampleCurve(changeAt, isShown ? [...skews, known.skew].sort((a, b) => a - b) : skews, refinements);
  if (known || !linear.worst) return { pieces, reachable, worst: linear.worst && known };

  const stride = skews[1] - skews[0];
  const candidates = reachable.flatMap(({ early, late }) => {
    const inside = pieces.flat().filter(({ skew }) => skew >= early && skew <= late);
    const best = inside.sort((a, b) => sign * (b.change - a.change)).at(0);
    const ends = [early, late].filter(Number.isFinite);
    if (!best) return ends;
    const [from, to] = [Math.max(early, best.skew - stride / 2), Math.min(late, best.skew + stride / 2)];
    return [best.skew, findPeak((skew) => sign * changeAt(skew), from, to, POLISHES), ...ends];
  });
  const points = [linear.worst.skew, ...candidates].map((skew) => ({ skew, change: changeAt(skew) }));
  return { pieces, reachable, worst: points.reduce((a, b) => (sign * (b.change - a.change) > 0.01 ? b : a)) };
}
