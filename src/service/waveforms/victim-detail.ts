/** The victim's part of the main screen: its figures, its aggressors, its waveforms and one delay change curve. */
import type { Edge } from '../../engine/circuit/windows';
import { skipsFaintNets } from '../../engine/waveforms/aggressors';
import { withOnly, withSkew, worstAlignment, type AlignmentProblem } from '../../engine/waveforms/alignment';
import type { Effect } from '../../engine/waveforms/effect';
import type { Victim } from '../../engine/windows/victim';
import { subjectOf, type View } from '../../formats/scenario/scenario';
import type { Cast } from '../core/cast';
import { REAL_GATES } from '../core/driver-choice';
import type { AggressorDetail, DelayCurve, VictimDetail } from '../core/exploration';
import { castKey, lastAnswer } from '../core/last-answer';
import { chooseFocus } from '../core/solve';
import { describeAggressors } from './aggressors';
import { causesOf } from './causes';
import { curveBranches } from './curve';
import { sampleWaveforms } from './waveforms';

/** `shownEdge` stands in for the worst edge, where another driver model has found a different one. */
export function victimDetail(victim: Victim, view: View, cast: Cast, shownEdge?: Edge): VictimDetail {
  const question = [{ ...subjectOf(view), skewPs: null }, castKey(cast), shownEdge];
  return keptSlide(victim, question, () => slideOf(victim, view, cast, shownEdge))(view.skewPs);
}

/** The detail with the curve's marker at a skew, or at the worst. Moving the marker costs one alignment. */
type Slide = (skew: number | null) => VictimDetail;

const keptSlide = lastAnswer<Slide>();

/** For an estimate that is soon replaced: its curve has fewer points. */
export function roughDetail(victim: Victim, view: View, cast: Cast): VictimDetail {
  return { ...slideOf(victim, view, cast, undefined, true)(view.skewPs), provisional: true };
}

function slideOf(victim: Victim, view: View, cast: Cast, shownEdge?: Edge, rough = false): Slide {
  const { name, sinks } = victim.circuit.nets[victim.net];
  const focus = chooseFocus(victim, view);
  const { sink, effect } = focus;
  const edge = shownEdge ?? focus.edge;
  const problem = finiteLaunch(victim.problem(sink, edge, effect));
  const worst = worstAlignment(problem);
  const aggressors = describeAggressors(victim, edge, problem, worst, cast.colourOf);
  const labels = victim.model.aggressors.map(({ net }, k) => (cast.shown.includes(net) ? aggressors[k] : null));
  const swept = chooseSwept(labels, view.aggressor);

  const alone = swept >= 0 && view.others === 'quiet';
  const staged = (each: AlignmentProblem): AlignmentProblem => (alone ? withOnly(each, swept) : each);

  const figureOf = (of: Victim, each: Effect): number =>
    of.worst(each, [sink], view.edge === edge ? [edge] : undefined)?.value ?? 0;
  const figure = (each: Effect): number => (each === effect ? worst.value : figureOf(victim, each));
  const delayEdge = victim.launch[edge].early < Infinity ? edge : victim.distinctEdges('slowdown').at(0);
  let curve: DelayCurve | null = null;
  if (swept >= 0 && delayEdge) {
    const problems = (['slowdown', 'speedup'] as const).map((each) =>
      staged(finiteLaunch(victim.problem(sink, delayEdge, each))),
    );
    const [slowdown, speedup] = curveBranches(problems, swept, rough);
    const marker = { slowdown: slowdown.worst, speedup: speedup.worst, glitch: null }[effect];
    curve = { aggressor: aggressors[swept].name, colour: aggressors[swept].colour, slowdown, speedup, marker };
  }
  const detail: Omit<VictimDetail, 'waveforms' | 'curve'> = {
    name,
    colour: cast.colourOf(victim.net),
    sinks: sinks.map(({ pin }) => pin),
    sink: sinks[sink].pin,
    edge,
    effect,
    delay: delayEdge
      ? {
          quiet: victim.model.response(sink, delayEdge, 'slowdown').quietDelay,
          slowdown: figure('slowdown'),
          speedup: figure('speedup'),
        }
      : null,
    glitch: figure('glitch'),
    aggressors: aggressors.toSorted((a, b) => b.share - a.share),
    skipsFaintNets: skipsFaintNets(victim.circuit),
    ...(hasRealGate(victim) && {
      drivers: {
        ...REAL_GATES,
        fallbacks: [],
        notices: [],
        linear: { [effect]: figureOf(victim.linear, effect) },
      },
    }),
  };
  return (wished) => {
    const skew = swept >= 0 && effect !== 'glitch' ? wished : null;
    const shownProblem = skew === null ? staged(problem) : withSkew(staged(problem), swept, skew);
    const shown = shownProblem === problem ? worst : worstAlignment(shownProblem);
    return {
      ...detail,
      waveforms: {
        ...sampleWaveforms(shownProblem, shown, edge, labels),
        causes: causesOf(victim, shown.moves, edge, effect, cast),
        isWorst: skew === null && (!alone || aggressors.length === 1),
      },
      curve: curve && skew !== null ? { ...curve, marker: { skew, change: shown.value } } : curve,
    };
  };
}

/** A resistor stays a resistor under real gates too. */
export function hasRealGate({ circuit, net }: Victim): boolean {
  const { rise, fall } = circuit.nets[net].driver;
  return Boolean(circuit.realGates && (rise.gate ?? fall.gate));
}

/** A victim whose own window is unbounded is pictured as launched at time 0. */
function finiteLaunch(problem: AlignmentProblem): AlignmentProblem {
  return Number.isFinite(problem.launch) ? problem : { ...problem, launch: 0 };
}

/** The named aggressor, or the one on show with the largest share; −1 if there is none. */
function chooseSwept(candidates: readonly (AggressorDetail | null)[], name: string | null): number {
  const named = candidates.findIndex((candidate) => candidate?.name === name);
  const shares = candidates.map((candidate) => candidate?.share ?? -1);
  return named >= 0 ? named : shares.reduce((best, share, k) => (share > (shares[best] ?? -1) + 1e-6 ? k : best), -1);
}
