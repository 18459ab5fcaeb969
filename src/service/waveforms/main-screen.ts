/** Works out the main screen for a scenario and a view. */
import { ANY_TIME, type Circuit } from '../../engine/circuit/circuit';
import { spansOf } from '../../engine/circuit/stretches';
import { eitherEdge, happens } from '../../engine/circuit/windows';
import { SAME_ANSWER, WindowSolver } from '../../engine/fixpoints/iteration';
import type { Outcome, Start } from '../../engine/fixpoints/run';
import { findSchedule } from '../../engine/fixpoints/schedules';
import type { Arrivals } from '../../engine/windows/arrivals';
import { launchOf } from '../../engine/windows/launch';
import { launchesUnder } from '../../engine/windows/models/gap-state';
import { findModel } from '../../engine/windows/models/models';
import { Victim } from '../../engine/windows/victim';
import { captionOf } from '../../engine/windows/window-model';
import type { Analysis, Scenario, View } from '../../formats/scenario/scenario';
import { castFor, type Cast } from '../core/cast';
import { compiled } from '../core/compiled';
import type { Exploration, Frame, IterationSummary, Run, ShownNet, VictimDetail } from '../core/exploration';
import { castKey, lastAnswer } from '../core/last-answer';
import type { Runs } from '../core/runs';
import { chooseVictim, clusterInputs, runsFor, victimAmong } from '../core/solve';
import { unknownNetNotices } from '../core/unknown-nets';
import { headlineOf } from './headline';
import { remembering } from './remembering';

type Detail = (victim: Victim, view: View, cast: Cast) => VictimDetail;

/** `recast` gives the victim another circuit, among the same windows. */
export function exploreWith(
  scenario: Scenario,
  view: View,
  detail: Detail,
  recast?: (victim: Victim) => Circuit,
): Exploration {
  const { circuit, notices } = compiled(scenario);
  const net = chooseVictim(circuit, view.victim);
  const cast = castFor(scenario, circuit, net, view);
  const { analysis } = scenario;
  const { solver, outcome, victim, windows } = keptStage(circuit, [analysis, net, castKey(cast)], () =>
    stageOf(circuit, analysis, net, cast),
  );
  const { arrivals } = outcome;
  const launches = launchesUnder(solver.evaluator, arrivals);
  const studied = victim && recast ? new Victim(recast(victim), net, arrivals, 'windows', launches) : victim;
  const found = studied && detail(studied, view, cast);
  return {
    notices: [...notices, ...unknownNetNotices(circuit, scenario)],
    supplyVolts: circuit.supplyVolts,
    netCount: circuit.nets.length,
    ...windows,
    victim: found && { ...found, headline: headlineOf(solver, net, outcome, found, view) },
  };
}

/** All that the marker, the effect and the edge leave alone. */
interface Stage {
  readonly solver: WindowSolver;
  /** From the chosen start. */
  readonly outcome: Outcome;
  /** What has been worked out about a victim is kept by its identity. */
  readonly victim: Victim | null;
  readonly windows: Pick<Exploration, 'nets' | 'pairs' | 'iteration'>;
}

const keptStage = lastAnswer<Stage>();

function stageOf(circuit: Circuit, analysis: Analysis, net: number, cast: Cast): Stage {
  const kept = circuit.routed ? runsFor(circuit, analysis) : null;
  const solver = kept?.solver ?? screenSolver(circuit, analysis, wantedNets(circuit, net, cast));
  const runFrom = (start: Start): ShownRun => (kept ? keptRun(kept, start, cast) : tracedRun(solver, start, cast));
  const runs = { least: runFrom('least'), greatest: runFrom('greatest') };
  const { start } = analysis;
  const { outcome } = runs[start];
  const iteration = {
    model: { id: solver.model.id, title: captionOf(solver.model), monotone: !solver.model.nonMonotone },
    start,
    least: runs.least.run,
    greatest: runs.greatest.run,
    gap: widestGap(circuit, cast.shown, runs.least.outcome, runs.greatest.outcome),
  };
  const nets = cast.shown.map((each) => shownNet(solver, each, cast));
  const victim = net < 0 ? null : victimAmong(solver, net, outcome.arrivals);
  return { solver, outcome, victim, windows: { nets, pairs: coupledPairs(circuit, cast.shown), iteration } };
}

function screenSolver(circuit: Circuit, { model: id, settings, schedule }: Analysis, wanted: number[]): WindowSolver {
  // The other models cost less to work out than to look up.
  const model = id === 'waveform' ? remembering(findModel(id)) : findModel(id);
  return new WindowSolver(circuit, model, { wanted, settings, schedule: findSchedule(schedule) });
}

/** Only these and what they depend on are iterated, unless the design is routed. */
export function wantedNets(circuit: Circuit, victim: number, { shown }: Cast): number[] {
  return victim < 0 ? [] : [...shown, ...clusterInputs(circuit, victim)];
}

interface ShownRun {
  readonly outcome: Outcome;
  readonly run: Run;
}

function keptRun(runs: Runs, start: Start, { shown }: Cast): ShownRun {
  const outcome = runs.from(start);
  const { status, iterations, period, trace } = outcome;
  const frames = trace.map(({ arrivals, change }) => frameOf(runs.solver, shown, arrivals, change));
  return { outcome, run: { status, iterations, period, frames } };
}

function tracedRun(solver: WindowSolver, start: Start, { shown }: Cast): ShownRun {
  const frames: Frame[] = [];
  const outcome = solver.solve(start, (arrivals, change) => frames.push(frameOf(solver, shown, arrivals, change)));
  const { status, iterations, period } = outcome;
  return { outcome, run: { status, iterations, period, frames } };
}

function frameOf(
  { circuit, evaluator }: WindowSolver,
  shown: readonly number[],
  arrivals: Arrivals,
  change = 0,
): Frame {
  const launches = launchesUnder(evaluator, arrivals);
  const nets = shown.map((net) => ({
    launch: launches ? spansOf(launches(net)) : launchOf(circuit, net, arrivals),
    launches: launches?.(net),
    arrival: arrivals.ofNet(net),
    intervals: evaluator.intervals?.(net, arrivals),
  }));
  return { nets, change };
}

function shownNet(solver: WindowSolver, net: number, cast: Cast): ShownNet {
  const { name, input, timebase } = solver.circuit.nets[net];
  const anyTime = timebase === ANY_TIME;
  return {
    name,
    colour: cast.colourOf(net),
    input: happens(eitherEdge(input)) && !anyTime && !solver.circuit.routed ? eitherEdge(input) : null,
    anyTime,
    quiet: solver.bound('least').ofNet(net),
  };
}

function coupledPairs(circuit: Circuit, shown: readonly number[]): [number, number][] {
  return shown.flatMap((net, row) => {
    const rows = new Set(circuit.nets[net].wire.couplings.map(({ farNet }) => shown.indexOf(farNet)));
    return [...rows].filter((other) => other > row).map((other): [number, number] => [row, other]);
  });
}

function widestGap(
  circuit: Circuit,
  shown: readonly number[],
  least: Outcome,
  greatest: Outcome,
): IterationSummary['gap'] {
  if (least.status !== 'converged' || greatest.status !== 'converged') return null;
  let widest: IterationSummary['gap'] = null;
  for (const net of shown) {
    const ps = least.arrivals.gapTo(greatest.arrivals, net);
    if (ps > (widest?.ps ?? 0) + SAME_ANSWER) widest = { net: circuit.nets[net].name, ps };
  }
  return widest;
}
