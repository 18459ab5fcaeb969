/** Shorthand for computing a card's figures. */
import type { DrawnWire } from '../../engine/circuit/drawing/drawing';
import { updateWire } from '../../engine/circuit/drawing/edits';
import { eitherEdge, type Interval } from '../../engine/circuit/windows';
import type { Analysis, SavedScenario, View } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';
import { findNet, solverFor } from '../core/solve';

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

/** Signed, as a percentage of the reference. */
export function percentError(value: number, reference: number): number {
  return (100 * (value - reference)) / reference;
}

/** An example's circuit, told for a card. */
export function retold(
  { scenario, view }: SavedScenario,
  title: string,
  description: string,
  change: Partial<View> = {},
): SavedScenario {
  return { scenario: { ...scenario, title, description }, view: { ...view, ...change } };
}

export function underModel({ scenario, view }: SavedScenario, model: string, start: Analysis['start']): SavedScenario {
  return { scenario: { ...scenario, analysis: { ...scenario.analysis, model, start } }, view };
}

export function withWire(saved: SavedScenario, name: string, fields: Partial<DrawnWire>): SavedScenario {
  const { scenario } = saved;
  if (scenario.circuit.kind !== 'drawing') throw new Error('Only a drawing has wires to change.');
  return { ...saved, scenario: { ...scenario, circuit: updateWire(scenario.circuit, name, fields) } };
}

/** How much later a net arrives than with the named aggressor held still, by any way of finding its window. */
export async function slowdownFrom(
  saved: SavedScenario,
  aggressor: string,
  windowIn: (saved: SavedScenario) => Interval | Promise<Interval>,
): Promise<number> {
  const held = withWire(saved, aggressor, { input: { kind: 'window', earlyPs: 0, latePs: 0, edges: 'none' } });
  return (await windowIn(saved)).late - (await windowIn(held)).late;
}
