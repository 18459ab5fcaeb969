/** The victim's part of the main screen under a driver model. Whatever the model declines stays as linear drivers have it. */
import type { SettingValues } from '../../../engine/circuit/settings';
import type { Subject } from '../../../engine/estimates/method';
import type { Declined } from '../../../engine/gates/driver-model';
import type { Effect } from '../../../engine/waveforms/effect';
import type { Victim } from '../../../engine/windows/victim';
import type { Scenario, View } from '../../../formats/scenario/scenario';
import type { Cast } from '../../core/cast';
import type { Exploration, VictimDetail } from '../../core/exploration';
import { lastAnswer } from '../../core/last-answer';
import { chooseFocus } from '../../core/solve';
import { describeAggressors } from '../../waveforms/aggressors';
import { exploreWith } from '../../waveforms/main-screen';
import { victimDetail } from '../../waveforms/victim-detail';
import {
  alignmentOf,
  decidingTime,
  fallbackNotice,
  findDriverModel,
  possibleEdges,
  quietDelay,
  worstCase,
  type Case,
} from './cases';
import { modelSweep } from './curve';
import { modelWaveforms } from './waveforms';

type Model = ReturnType<typeof findDriverModel>;

export function exploreWithModel(scenario: Scenario, view: View, id: string): Exploration {
  const model = findDriverModel(id);
  return exploreWith(scenario, view, (victim, _, cast) =>
    modelDetail(model, victim.linear, view, cast, scenario.analysis.settings),
  );
}

/** A drag of the marker leaves the curve as it is. */
const keptSweep = lastAnswer<ReturnType<typeof modelSweep>>();

export function modelDetail(
  model: Model,
  victim: Victim,
  view: View,
  cast: Cast,
  settings: SettingValues,
): VictimDetail {
  const { sink, effect } = chooseFocus(victim, view);
  const worstOf = (each: Effect): Case | Declined => {
    const edges = possibleEdges(victim, each);
    const wished = edges.filter((edge) => edge === view.edge);
    return worstCase(model, { victim, sink, aggressor: -1, settings }, each, wished.length > 0 ? wished : edges);
  };
  const cases = { slowdown: worstOf('slowdown'), speedup: worstOf('speedup'), glitch: worstOf('glitch') };
  const shown = cases[effect];
  const linear = victimDetail(victim, view, cast, 'declined' in shown ? undefined : shown.edge);
  const effects: readonly Effect[] = linear.delay ? ['slowdown', 'speedup', 'glitch'] : ['glitch'];
  const notices = effects.flatMap((each) => {
    const worst = cases[each];
    return 'declined' in worst ? fallbackNotice(model.title, each, worst) : (worst.outcome.note ?? []);
  });

  const aggressor = victim.model.aggressors.findIndex(
    ({ net }) => victim.circuit.nets[net].name === linear.curve?.aggressor,
  );
  const subject: Subject = { victim, sink, edge: linear.edge, aggressor, settings };
  const input = linear.curve;
  const question = [model.id, sink, linear.edge, effect, aggressor, input?.colour, view.others];
  const sweep = input && keptSweep(victim, question, () => modelSweep(model, subject, view.others, input, effect));
  const traced = sweep && ('declined' in sweep ? sweep : sweep(view.skewPs));
  if (traced && 'declined' in traced) notices.push(fallbackNotice(model.title, 'curve', traced));
  const curve = traced && !('declined' in traced) ? traced : null;
  const picture = 'declined' in shown ? null : linear.waveforms.isWorst ? shown.outcome : curve?.marked;
  const figure = (each: Effect, otherwise: number): number => {
    const worst = cases[each];
    return 'declined' in worst ? otherwise : worst.outcome.value;
  };
  return {
    ...linear,
    delay: linear.delay && {
      quiet: 'declined' in cases.slowdown ? linear.delay.quiet : quietDelay(cases.slowdown),
      slowdown: figure('slowdown', linear.delay.slowdown),
      speedup: figure('speedup', linear.delay.speedup),
    },
    glitch: figure('glitch', linear.glitch),
    aggressors: 'declined' in shown ? linear.aggressors : aggressorsOf(victim, shown, effect, cast),
    waveforms: picture ? modelWaveforms(model.title, picture, linear, cast) : linear.waveforms,
    curve: curve?.curve ?? linear.curve,
    drivers: {
      id: model.id,
      title: model.title,
      fallbacks: effects.filter((each) => 'declined' in cases[each]),
      notices: [...new Set(notices)],
      linear: { ...linear.delay, glitch: linear.glitch },
    },
  };
}

function aggressorsOf(victim: Victim, worst: Case, effect: Effect, cast: Cast): VictimDetail['aggressors'] {
  const { edge, outcome } = worst;
  const alignment = alignmentOf(victim, worst, effect, decidingTime(outcome.traces().noisy, edge, effect));
  const problem = victim.problem(outcome.trial.sink, edge, effect);
  return describeAggressors(victim, edge, problem, alignment, cast.colourOf).sort((a, b) => b.share - a.share);
}
