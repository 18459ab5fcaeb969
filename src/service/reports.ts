/** The answers of the command line, in the shapes that outside scripts rely on. */
import { ANY_TIME, neighboursOf, type Circuit } from '../engine/circuit/circuit';
import { EDGES, happens, type Edge, type Interval } from '../engine/circuit/windows';
import { worstAlignment } from '../engine/electrical/alignment';
import type { Effect } from '../engine/electrical/victim-model';
import type { Arrivals } from '../engine/timing/arrivals';
import { listFixpoints, type FixpointSet } from '../engine/timing/fixpoints';
import type { Outcome } from '../engine/timing/iteration';
import type { Victim } from '../engine/timing/victim';
import { DEFAULT_ANALYSIS, type Analysis } from '../formats/scenario/scenario';
import { moveReports, type MoveReport } from './aggressors';
import { checkReports, worstSlack, type CheckReport } from './clocks/check-reports';
import { driverModelId, LINEAR } from './drivers/choice';
import { withDriverModel } from './drivers/probe';
import { findNet, solverFor, solveVictim } from './solve';

export interface ProbeReport {
  readonly net: string;
  /** Its timing is unknown, so its times count from its own source. */
  readonly anyTime: boolean;
  readonly aggressors: readonly { readonly net: string; readonly couplingFf: number }[];
  readonly sinks: readonly SinkReport[];
  /** Absent with linear drivers. */
  readonly driverModel?: { readonly id: string; readonly title: string; readonly notices: readonly string[] };
}

export interface SinkReport {
  readonly pin: string;
  readonly quietDelayPs: number;
  /** Null for a net that never switches, and infinite (null in JSON) where noise alone can cross 50% at any time. */
  readonly earliestPs: number | null;
  readonly latestPs: number | null;
  readonly glitch: number;
  /** The aggressors that switch in each worst case. */
  readonly alignments: Readonly<Record<Effect, readonly MoveReport[]>>;
}

export function probeReport(circuit: Circuit, name: string, analysis: Analysis = DEFAULT_ANALYSIS): ProbeReport {
  const net = findNet(circuit, name);
  const victim = solveVictim(circuit, analysis, net);
  const linear = {
    net: circuit.nets[net].name,
    anyTime: circuit.nets[net].timebase === ANY_TIME,
    aggressors: neighboursOf(circuit, net).map((each) => ({
      net: circuit.nets[each.net].name,
      couplingFf: each.capacitance,
    })),
    sinks: circuit.nets[net].sinks.map(({ pin }, sink) => ({ pin, ...sinkReport(victim, sink) })),
  };
  const id = driverModelId(analysis, circuit, net);
  return id === LINEAR ? linear : withDriverModel(linear, victim, id, analysis.settings);
}

function sinkReport(victim: Victim, sink: number): Omit<SinkReport, 'pin'> {
  const extreme = (effect: Effect): { time: number | null; value: number; edge: Edge; moves: MoveReport[] } => {
    const cases = victim
      .distinctEdges(effect)
      .map((edge) => ({ edge, ...worstAlignment(victim.problem(sink, edge, effect)) }));
    const badness = ({ time, value }: { time: number; value: number }): number =>
      ({ slowdown: time, speedup: -time, glitch: value })[effect];
    const worst = cases.sort((a, b) => badness(b) - badness(a)).at(0);
    if (!worst) return { time: null, value: 0, edge: EDGES[0], moves: [] };
    return { ...worst, moves: moveReports(victim, worst.moves, worst.edge, effect) };
  };
  const [slowdown, speedup, glitch] = [extreme('slowdown'), extreme('speedup'), extreme('glitch')];
  return {
    quietDelayPs: victim.model.response(sink, slowdown.edge, 'slowdown').quietDelay,
    earliestPs: speedup.time,
    latestPs: slowdown.time,
    glitch: glitch.value,
    alignments: { slowdown: slowdown.moves, speedup: speedup.moves, glitch: glitch.moves },
  };
}

type WindowReport = { readonly earlyPs: number; readonly latePs: number } | null;

export interface NetReport {
  readonly name: string;
  readonly rise: WindowReport;
  readonly fall: WindowReport;
  /** Present for a net whose timing is unknown, so that its times count from its own source. */
  readonly anyTime?: true;
}

export interface AnalyzeReport {
  readonly model: string;
  readonly start: Analysis['start'];
  readonly status: Outcome['status'];
  readonly converged: boolean;
  readonly iterations: number;
  /** Evaluations of single nets. */
  readonly updates: number;
  readonly nets: readonly NetReport[];
  readonly worstSetupSlackPs: number | null;
  readonly worstHoldSlackPs: number | null;
  readonly checks: readonly CheckReport[];
}

export function analyzeReport(circuit: Circuit, analysis: Analysis): AnalyzeReport {
  const { status, iterations, updates, arrivals } = solverFor(circuit, analysis).solve(analysis.start);
  const checks = checkReports(circuit, arrivals);
  return {
    model: analysis.model,
    start: analysis.start,
    status,
    converged: status === 'converged',
    iterations,
    updates,
    nets: netReports(circuit, arrivals),
    worstSetupSlackPs: worstSlack(checks, 'setupSlackPs'),
    worstHoldSlackPs: worstSlack(checks, 'holdSlackPs'),
    checks,
  };
}

export interface FixpointsReport {
  readonly model: string;
  readonly complete: boolean;
  readonly partial: FixpointSet['partial'];
  /** `active` holds the couplings that are on here and off in the least fixpoint. */
  readonly fixpoints: readonly {
    readonly active: readonly (readonly string[])[];
    readonly nets: readonly NetReport[];
  }[];
}

export function fixpointsReport(circuit: Circuit, analysis: Analysis): FixpointsReport {
  const { fixpoints, partial, contested } = listFixpoints(solverFor(circuit, analysis));
  const names = contested.map(({ net, other }) => [circuit.nets[net].name, circuit.nets[other].name]);
  return {
    model: analysis.model,
    complete: partial === null,
    partial,
    fixpoints: fixpoints.map(({ active, arrivals }) => ({
      active: active.map((k) => names[k]),
      nets: netReports(circuit, arrivals),
    })),
  };
}

export function netReports(circuit: Circuit, arrivals: Arrivals): NetReport[] {
  const report = (interval: Interval): WindowReport =>
    happens(interval) ? { earlyPs: interval.early, latePs: interval.late } : null;
  return circuit.nets.map(({ name, timebase }, net) => {
    const { rise, fall } = arrivals.ofNet(net);
    return { name, rise: report(rise), fall: report(fall), ...(timebase === ANY_TIME && { anyTime: true }) };
  });
}
