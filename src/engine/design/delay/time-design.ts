/** Delay calculation from end to end: a linked design and its constraints become the routed circuit. */
import { ANY_TIME, SINGLE_SHOT, type Net, type Sink } from '../../circuit/circuit';
import { mapInputs, type Logic } from '../../circuit/logic';
import type { EdgeWindows } from '../../circuit/windows';
import type { Constraints } from '../constraints';
import type { Cell, Library } from '../library';
import { cellAt, type LinkedDesign, type Report, type Terminal } from '../link/linked';
import type { TimedDesign, TimedNet } from '../timed-design';
import { pinChecks } from './checks';
import { propagateConstants } from './constants';
import { DelayCalculator, type Calculated } from './delay-calculator';
import { byEdge, deratedCheck, sinkDelay } from './derated';
import { buildGraph, type TimingGraph } from './graph';
import { isGateArc, passesArrivals } from './graph-arc';
import { latchStorage } from './latches';
import { modesOf } from './modes';
import type { NetStages } from './net-stages';
import { withoutTurnarounds } from './pads';
import { Sources } from './sources';
import { NO_TIMEBASE } from './timebases';
import { untimedSwitching } from './untimed';

export interface Timing {
  readonly design: TimedDesign;
  readonly calculated: Calculated;
  /** By net: whether all of its arcs are a plain gate's. */
  readonly isGate: readonly boolean[];
}

/** With `base`, the timing of the same design with other fixes or none, only the stages that differ are worked out. */
export function timeDesign(
  design: LinkedDesign,
  library: Library,
  constraints: Constraints,
  report: Report,
  base?: Timing,
): Timing {
  const graph = buildGraph(design, constraints, report);
  const calculator = new DelayCalculator(graph, library, report, base?.calculated);
  const stagesBefore = base?.calculated.passes.at(-1);
  const unchanged = (net: number): TimedDesign | undefined =>
    stagesBefore?.[net] === calculator.stages[net] ? base?.design : undefined;
  const isGate = graph.arcs.map((arcs) => arcs.every(isGateArc));
  const sources = new Sources(calculator, report, (net) =>
    isGate[net] && base?.isGate[net] ? unchanged(net)?.circuit.nets[net].arcs : undefined,
  );
  const inputs = new Array<Logic<number> | undefined>(design.nets.length);
  const checks = pinChecks(calculator).map((check) => deratedCheck(calculator, check));
  const latches = latchStorage(calculator, sources, checks);
  const loose = untimedSwitching(calculator, sources, report);
  const modes = modesOf(graph, sources.nets);
  const tied = constraints.constants.size > 0 ? propagateConstants(design, new Map()) : graph.constants;
  const timebases = sources.timebases.length > 0 ? sources.timebases : SINGLE_SHOT;
  const nets = design.nets.map(({ name, wire }, net): Net => {
    const { input, arcs, timebase } = sources.nets[net];
    const free = loose.get(net);
    const old = unchanged(net)?.circuit.nets[net];
    return {
      name,
      wire,
      driver: calculator.stages[net].driver,
      sinks: old?.sinks ?? sinksOf(calculator, net),
      input: free?.input ?? input,
      arcs,
      logic: old && graph.arcs[net].every(passesArrivals) ? old.logic : logicOf(graph, net, inputs),
      timebase: free || timebase === NO_TIMEBASE ? ANY_TIME : timebase,
      storage: latches.get(net),
      untimed: free?.untimed,
      heldByCase: graph.constants.nets[net] !== null && tied.nets[net] === null,
      modes: modes.at(net),
    };
  });
  const timed = {
    circuit: { nets, timebases, supplyVolts: library.supplyVolts, routed: true },
    constraints: withoutTurnarounds(design, constraints, report),
    nets: design.nets.map((_, net) => unchanged(net)?.nets[net] ?? new StagedNet(calculator, net)),
    launches: sources.launches,
    checks,
  };
  return { design: timed, calculated: calculator.calculated, isGate };
}

function sinksOf(calculator: DelayCalculator, net: number): Sink[] {
  const stages = calculator.stages[net];
  return calculator.graph.design.nets[net].sinks.map(({ name, node }, sink) => ({
    pin: name,
    node,
    load: (stages.load(sink, 'rise') + stages.load(sink, 'fall')) / 2,
    delay: { rise: sinkDelay(calculator, net, sink, 'rise'), fall: sinkDelay(calculator, net, sink, 'fall') },
  }));
}

/** Only reports and paths ask for the delays and slews, so those are put together when they do. */
class StagedNet implements TimedNet {
  readonly driverPin: string | null;
  readonly instance: string | null;
  readonly cell: Cell | null;
  readonly constant: boolean | null;
  readonly clocks: TimedNet['clocks'];
  private readonly drivers: readonly Terminal[];
  private readonly stages: NetStages;
  private knownSinkSlews: EdgeWindows[] | null = null;

  constructor({ graph: { design, constants, clocks }, stages }: DelayCalculator, net: number) {
    this.drivers = design.nets[net].drivers;
    this.stages = stages[net];
    const driver = this.drivers.at(0);
    this.driverPin = driver?.name ?? null;
    this.instance = driver && driver.instance >= 0 ? design.instances[driver.instance].name : null;
    this.cell = driver ? cellAt(design, driver) : null;
    this.constant = constants.nets[net];
    this.clocks = clocks[net];
  }

  get driverPins(): string[] {
    return this.drivers.map(({ name }) => name);
  }

  get pinDelay(): EdgeWindows {
    const [rise, fall] = [this.stages.pinDelay('rise'), this.stages.pinDelay('fall')];
    return { rise: { early: rise, late: rise }, fall: { early: fall, late: fall } };
  }

  get slew(): EdgeWindows {
    return byEdge((edge) => this.stages.slew(edge));
  }

  get sinkSlews(): readonly EdgeWindows[] {
    const { stages } = this;
    return (this.knownSinkSlews ??= Array.from({ length: stages.sinkCount }, (_, sink) =>
      byEdge((edge) => stages.pinSlew(sink, edge)),
    ));
  }
}

/** `inputs` holds each net as an input, for all to share. Only where every input is a connected pin, and none is disabled or part of a loop. */
function logicOf(
  { design, constants, arcs, untimedArcs }: TimingGraph,
  net: number,
  inputs: (Logic<number> | undefined)[],
): Logic<number> | undefined {
  const value = constants.nets[net];
  if (value !== null) return { op: 'constant', value };
  const { drivers } = design.nets[net];
  if (drivers.length !== 1 || drivers[0].instance < 0 || arcs[net].length === 0) return undefined;
  if (untimedArcs[net].length > 0) return undefined;
  const { cell, pins } = design.instances[drivers[0].instance];
  const output = cell?.pins.get(drivers[0].pin);
  if (!output?.logic || output.threeState || cell?.storage || arcs[net].some(({ role }) => role !== 'gate')) {
    return undefined;
  }
  const fixed = constants.pins.get(drivers[0].instance);
  const unconnected: string[] = [];
  const logic = mapInputs(output.logic, (pin): Logic<number> => {
    const level = fixed?.get(pin);
    if (level !== undefined) return { op: 'constant', value: level };
    const input = pins.get(pin);
    if (!input) unconnected.push(pin);
    const from = input?.net ?? net;
    return (inputs[from] ??= { op: 'input', input: from });
  });
  return unconnected.length === 0 ? logic : undefined;
}
