/** Paths made ready for ngspice: a routed design's, and the chain of drawn gates that leads to the victim. */
import type { Arc, Circuit } from '../../../engine/circuit/circuit';
import { GATES } from '../../../engine/circuit/drawing/gates';
import { mapInputs, type Logic } from '../../../engine/circuit/logic';
import { InputError } from '../../../engine/circuit/problems';
import { gateOf } from '../../../engine/circuit/sized-gates/match';
import { timingOf } from '../../../engine/circuit/sized-gates/timing';
import { opposite, type Edge } from '../../../engine/circuit/windows';
import { sidePatterns, type Pattern } from '../../../engine/design/side-inputs';
import type { SlackKind } from '../../../engine/design/slack/analyse';
import type { PathStage, TimingPath } from '../../../engine/design/slack/paths';
import { retimePath, tableTimer } from '../../../engine/design/slack/retime';
import { splitPin } from '../../../engine/design/slack/pins';
import { stacksOf } from '../../../engine/design/stacks';
import type { TimedDesign } from '../../../engine/design/timed-design';
import type { Subject } from '../../../engine/estimates/method';
import type { DelayEffect } from '../../../engine/gates/driver-model';
import { trialOf } from '../../../engine/gates/driver-trials';
import { sideOf, worstAlignment } from '../../../engine/waveforms/alignment';
import type { Scenario, View } from '../../../formats/scenario/scenario';
import { compiled } from '../../core/compiled';
import { REAL_GATES } from '../../core/driver-choice';
import { chooseFocus, chooseVictim, solverFor, solveVictim, victimAmong } from '../../core/solve';
import { analysedDesign } from '../../design/analysed';
import { pathDetail } from '../../design/paths/worst-paths';
import { shortCellName } from './cells/instance';
import { cellsPlan, hasCells, type CellsPlan } from './cells/plan';
import { excerpt, technologyName } from './excerpt';
import type { PathPlan, StagePlan } from './path';
import { SUPPLY_CELLS } from './stand-in';

type Place = Pick<Subject, 'victim' | 'sink' | 'edge'>;

/** How a path enters a gate. */
interface Entry {
  readonly logic: Logic<string>;
  readonly pin: string;
  readonly inverts: boolean;
  readonly tied?: Pattern<string>;
}

export function designPathPlan(scenario: Scenario, kind: SlackKind, endpoint: string): PathPlan {
  const detail = pathDetail(scenario, kind, endpoint);
  if (!detail) throw new InputError(`No path has a ${kind} check.`);
  return timingPathPlan(scenario, detail.path);
}

export function timingPathPlan(scenario: Scenario, path: TimingPath): PathPlan {
  const { design, circuit, slack } = analysedDesign(scenario);
  const retimed = retimePath(path, tableTimer(slack));
  const effect = path.side === 'late' ? 'slowdown' : 'speedup';
  const stages = path.stages.map((stage, k): StagePlan => {
    const { net, sink, edge, cell } = stage;
    const { arrival, gateDelay, wireDelay, crosstalk } = retimed.stages[k];
    const launch = arrival - crosstalk - wireDelay - design.nets[net].pinDelay[edge][path.side];
    const place = { victim: solveVictim(circuit, scenario.analysis, net), sink, edge };
    const previous = k > 0 ? path.stages[k - 1] : null;
    const cells = cellsPlan(scenario, trialOf(place, effect, launch, []), effect);
    return {
      ...stagePlan(place, effect, launch, previous && cellEntry(design, previous, stage)),
      cells: cells && entered(cells, previous?.toPin ?? path.launch.pin, previous?.edge),
      cell: cell && shortCellName(cell),
      ours: { delay: gateDelay + wireDelay, crosstalk },
    };
  });
  const own =
    'Each stage is the design’s own cell, and gets the waveform of the stage before. Pins are the library’s capacitances.';
  const notes = hasCells(scenario) ? [own] : [...notesFor(circuit, stages), SUPPLY_CELLS];
  return { effect, stages, oursTitle: 'Path-based', notes };
}

/** Keeps the ways through the victim's cell that start at the path's own pin and edge. */
function entered(cells: CellsPlan, from: string, edge?: Edge): CellsPlan {
  const [driver] = cells.drivers;
  if (!driver) return cells;
  const [rise, fall] = [driver.ways.rise, driver.ways.fall].map((ways) =>
    ways.filter(({ pin, rises }) => pin === splitPin(from).pin && (!edge || rises === (edge === 'rise'))),
  );
  return { ...cells, drivers: cells.drivers.with(0, { ...driver, ways: { rise, fall } }) };
}

function cellEntry({ circuit, nets }: TimedDesign, previous: PathStage, stage: PathStage): Entry | null {
  const { cell, instance } = nets[stage.net];
  const logic = cell?.pins.get(splitPin(stage.pin).pin)?.logic;
  if (!logic || cell.storage) return null;
  const tied = new Map<string, boolean>();
  nets.forEach(({ constant }, net) => {
    if (constant === null) return;
    for (const { pin } of circuit.nets[net].sinks) {
      if (pin.startsWith(`${instance}:`)) tied.set(splitPin(pin).pin, constant);
    }
  });
  return { logic, pin: splitPin(previous.toPin).pin, inverts: previous.edge !== stage.edge, tied };
}

/** Back from the victim, through the input of each gate that decides its latest or earliest edge. */
export function chainPlan(scenario: Scenario, view: View): PathPlan {
  const { circuit } = compiled(scenario);
  const solver = solverFor(circuit, scenario.analysis);
  const { arrivals } = solver.solve(scenario.analysis.start);
  const effect = view.effect === 'speedup' ? 'speedup' : 'slowdown';
  const last = victimAmong(solver, chooseVictim(circuit, view.victim), arrivals);
  const gateDelay = (arc: Arc): number => (effect === 'slowdown' ? arc.maxDelay : arc.minDelay);
  const stages: StagePlan[] = [];
  const passed = new Set<number>();
  for (let place: Place | undefined = { ...chooseFocus(last, { ...view, effect }), victim: last }; place;) {
    const { victim, sink, edge }: Place = place;
    passed.add(victim.net);
    const ways = circuit.nets[victim.net].arcs
      .filter(({ toEdge, fromNet }) => toEdge === edge && !passed.has(fromNet))
      .map((arc) => {
        const from = { victim: victimAmong(solver, arc.fromNet, arrivals), sink: arc.fromSink, edge: arc.fromEdge };
        return {
          arc,
          from,
          lateness: sideOf(effect) * (from.victim.arrival(from.sink, from.edge, effect) + gateDelay(arc)),
        };
      });
    const way = ways
      .filter(({ lateness }) => lateness > -Infinity)
      .sort((a, b) => b.lateness - a.lateness)
      .at(0);
    const launch = victim.launchFor(edge, effect);
    if (!Number.isFinite(launch)) throw new InputError('The path has no end: a window on it is unbounded.');
    const delay = (way ? gateDelay(way.arc) : 0) + victim.model.response(sink, edge, effect).quietDelay;
    stages.unshift({
      ...stagePlan(place, effect, launch, way ? drawnEntry(circuit, victim.net, way.arc) : null),
      cell: drawnGate(scenario, circuit.nets[victim.net].name),
      ours: { delay, crosstalk: victim.harm(sink, edge, effect) },
    });
    place = way?.from;
  }
  return {
    effect,
    stages,
    oursTitle: circuit.realGates ? REAL_GATES.title : 'Linear drivers',
    notes: notesFor(circuit, stages),
  };
}

function drawnEntry({ nets }: Circuit, net: number, { fromNet, fromEdge, toEdge }: Arc): Entry | null {
  const { logic } = nets[net];
  if (!logic) return null;
  const named = mapInputs(logic, (input): Logic<string> => ({ op: 'input', input: nets[input].name }));
  return { logic: named, pin: nets[fromNet].name, inverts: fromEdge !== toEdge };
}

function drawnGate({ circuit }: Scenario, name: string): string | null {
  const input = circuit.kind === 'drawing' ? circuit.wires.find((wire) => wire.name === name)?.input : undefined;
  return input?.kind === 'gate' ? GATES[input.gate].label : input?.kind === 'storage' ? input.element : null;
}

function stagePlan(
  place: Place,
  effect: DelayEffect,
  launch: number,
  entry: Entry | null,
): Omit<StagePlan, 'cell' | 'ours'> {
  const { victim, sink, edge } = place;
  const problem = victim.problem(sink, edge, effect, launch);
  const stacks = entry && stacksOf(entry.logic);
  const patterns = stacks ? sidePatterns(entry.logic, entry.pin, entry.inverts, entry.tied) : [];
  return {
    name: victim.circuit.nets[victim.net].name,
    edge,
    trial: excerpt(trialOf(place, effect, launch, worstAlignment(problem).moves)),
    quietCrossing: launch + problem.response.quietDelay,
    gate: stacks && patterns.length > 0 ? { stacks, patterns, size: sizeFor(victim.circuit, victim.net, edge) } : null,
  };
}

/** A matching inverter has the mean strength of both edges. A cell's stacks are lopsided, so they match this edge's. */
function sizeFor(circuit: Circuit, net: number, edge: Edge): number {
  const { technology, size } = gateOf(circuit, net);
  if (!circuit.routed) return size;
  const share = (resistance: (edge: Edge) => number): number =>
    resistance(edge) / (resistance(edge) + resistance(opposite(edge)));
  const unit = share((each) => timingOf(technology)[each].switchingResistance);
  const own = share((each) => circuit.nets[net].driver[each].resistance);
  return own > 0 ? (size * unit) / own : size;
}

function notesFor(circuit: Circuit, stages: readonly StagePlan[]): string[] {
  const built = `Gates are built from their logic in ${technologyName(circuit)} transistors and sized to match their drivers’ strength. Each gets the waveform of the stage before.`;
  const standIn =
    'An inverter of matching strength stands in for an input, for storage and for a function with no simple stacks. It keeps our input slew and internal delay.';
  return stages.some(({ gate }) => gate) ? [built, standIn] : [standIn];
}
