import type { LogicModel } from '../engine/logic/true-noise/witness';
import { findNet, solveVictim } from '../service/core/solve';
import { runsBeside } from '../service/design/layout/runs';
import { leastMargin, sinkMargins, type GlitchMargin } from '../service/design/margins';
import { probeReport } from '../service/probe';
import { probeCauses, type ProbeCauses } from '../service/probe-causes';
import type { ProbeReport, SinkReport } from '../service/waveforms/probe-report';
import { chosenNet, chosenScenario, inChosenCorner, type AnalysisOptions, type Input } from './input';
import type { Listener } from './listener';
import { probeWithLogic, type LogicOptions } from './logic';

export interface ProbeOptions extends AnalysisOptions, LogicOptions {
  readonly net: string;
}

export interface Probed extends ProbeReport, GlitchMargin, Partial<ProbeCauses> {
  readonly sinks: readonly (SinkReport & GlitchMargin)[];
  readonly logic?: LogicModel;
}

export async function probe(opened: Input, options: ProbeOptions, listener: Listener): Promise<Probed> {
  const input = inChosenCorner(opened, options, listener);
  const scenario = chosenScenario(input, options);
  const plain = probeReport(input.circuit, chosenNet(input.circuit, options.net), scenario.analysis);
  const report = await probeWithLogic(plain, scenario, options, listener);
  for (const notice of report.driverModel?.notices ?? []) listener.warn(notice);
  if (scenario.circuit.kind === 'drawing' && report.driverModel) {
    const { secondOpinion } = await import('../service/gates/drivers/second-opinion');
    for (const notice of secondOpinion(scenario, report.net)) listener.warn(notice);
  }
  const victim = solveVictim(input.circuit, scenario.analysis, findNet(input.circuit, report.net));
  const margins = sinkMargins(scenario, victim);
  const sinks = report.sinks.map((sink, k) => ({ ...sink, ...margins[k] }));
  const runs = runsBeside(scenario, report.net);
  const aggressors = report.aggressors.map((each) => ({
    ...each,
    runs: runs ? (runs.get(each.net) ?? []) : undefined,
  }));
  return { ...report, ...leastMargin(margins), aggressors, sinks, ...(await probeCauses(scenario, report.net)) };
}
