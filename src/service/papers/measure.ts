/** Shorthand for computing a card's figures. */
import { eitherEdge, type Interval } from '../../engine/circuit/windows';
import type { Analysis, SavedScenario } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';
import { findNet, solverFor } from '../core/solve';
import { simulateReport } from '../windows/runs/report';

/** Lets several figures share one piece of work. */
export function once<Result>(work: (saved: SavedScenario) => Result): (saved: SavedScenario) => Result {
  const results = new WeakMap<SavedScenario, Result>();
  return (saved) => {
    if (!results.has(saved)) results.set(saved, work(saved));
    return results.get(saved) as Result;
  };
}

/** A net's window over both edges, under the scenario's analysis with some changes. */
export function windowOf({ scenario }: SavedScenario, net: string, change: Partial<Analysis> = {}): Interval {
  const analysis = { ...scenario.analysis, ...change };
  const { circuit } = compiled({ ...scenario, analysis });
  return eitherEdge(solverFor(circuit, analysis).solve(analysis.start).arrivals.ofNet(findNet(circuit, net)));
}

/** The same as seen in real runs, which share only the circuit with any window model. */
export async function simulatedWindow({ scenario }: SavedScenario, net: string): Promise<Interval> {
  const { nets } = await simulateReport(scenario, { runs: 40, seed: 1, search: 20 });
  const seen = nets.filter(({ name }) => name === net).flatMap(({ rise, fall }) => [rise ?? [], fall ?? []].flat());
  return {
    early: Math.min(...seen.map(({ earlyPs }) => earlyPs)),
    late: Math.max(...seen.map(({ latePs }) => latePs)),
  };
}
