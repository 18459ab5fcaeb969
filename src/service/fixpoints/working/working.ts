/** The working of each pass. The iteration runs again with a model that takes notes, so it is the iteration's own. */
import type { Circuit } from '../../../engine/circuit/circuit';
import { WindowSolver } from '../../../engine/fixpoints/iteration';
import { findSchedule } from '../../../engine/fixpoints/schedules';
import { findModel } from '../../../engine/windows/models/models';
import type { WindowModel } from '../../../engine/windows/window-model';
import type { Analysis, Scenario, View } from '../../../formats/scenario/scenario';
import { castFor, type Cast } from '../../core/cast';
import { compiled } from '../../core/compiled';
import { castKey, lastAnswer } from '../../core/last-answer';
import { chooseVictim } from '../../core/solve';
import { wantedNets } from '../../waveforms/main-screen';
import { ruleOf } from './families';
import type { Update } from './sums';
import { updateOf } from './update';

export interface Pass {
  /** 0 is the start. */
  readonly number: number;
  /** It goes over the result once more, and moves nothing. */
  readonly confirms: boolean;
  /** In the order of their updates. Those that the schedule passed over come last, with none. */
  readonly nets: readonly { readonly name: string; readonly colour: number; readonly update: Update | null }[];
}

export interface Working {
  readonly model: string;
  readonly rule: string;
  readonly start: Analysis['start'];
  /** Every update reads the windows of the pass before, rather than the newest. */
  readonly simultaneous: boolean;
  readonly supplyVolts: number;
  /** The pass that gives the frame, and after the last one the pass that confirms it. */
  readonly passes: readonly Pass[];
}

/** Stepping through the passes asks about the same run. */
const keptPasses = lastAnswer<readonly Pass[]>();

/** `frame` is null for the result. */
export function working(scenario: Scenario, view: View, frame: number | null): Working {
  const { circuit } = compiled(scenario);
  const { analysis } = scenario;
  const victim = chooseVictim(circuit, view.victim);
  const cast = castFor(scenario, circuit, victim, view);
  const wanted = circuit.routed ? undefined : wantedNets(circuit, victim, cast);
  const passes = keptPasses(circuit, [analysis, victim, castKey(cast)], () =>
    passesOf(circuit, analysis, cast, wanted),
  );
  const last = passes.findLastIndex(({ confirms }) => !confirms);
  const model = findModel(analysis.model);
  return {
    model: model.title,
    rule: ruleOf(model, analysis.settings, circuit),
    start: analysis.start,
    simultaneous: findSchedule(analysis.schedule).simultaneous === true,
    supplyVolts: circuit.supplyVolts,
    passes: frame === null || frame >= last ? passes.slice(last) : [passes[frame]],
  };
}

function passesOf(circuit: Circuit, analysis: Analysis, cast: Cast, wanted?: readonly number[]): Pass[] {
  const { settings, start } = analysis;
  const model = findModel(analysis.model);
  const evaluator = model.prepare(circuit, settings);
  const updates = new Map<number, Update>();
  const noting: WindowModel = {
    ...model,
    prepare: () => ({
      ...evaluator,
      evaluate(net, arrivals, aggressors, slots) {
        if (cast.shown.includes(net))
          updates.set(net, updateOf({ circuit, model, evaluator, settings, net, arrivals, aggressors }, cast));
        return evaluator.evaluate(net, arrivals, aggressors, slots);
      },
    }),
  };
  const passes: Pass[] = [];
  const endPass = (confirms: boolean): void => {
    const nets = [...new Set([...updates.keys(), ...cast.shown])].map((net) => ({
      name: circuit.nets[net].name,
      colour: cast.colourOf(net),
      update: updates.get(net) ?? null,
    }));
    passes.push({ number: passes.length, confirms, nets });
    updates.clear();
  };
  const solver = new WindowSolver(circuit, noting, { wanted, settings, schedule: findSchedule(analysis.schedule) });
  const { status, arrivals } = solver.solve(start, () => endPass(false));
  if (status !== 'converged') return passes;
  // An event-driven schedule would pass over most nets here, but this is the pass that shows why the result holds.
  updates.clear();
  for (const net of solver.order)
    if (cast.shown.includes(net)) solver.evaluator.evaluate(net, arrivals, 'windows', solver.slots);
  endPass(true);
  return passes;
}
