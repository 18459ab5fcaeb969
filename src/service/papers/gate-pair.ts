/** Shorthand for the cards whose experiment is one victim between real gates, as Compare sees it. */
import type { DrawnWire } from '../../engine/circuit/drawing/drawing';
import type { Answer, Subject } from '../../engine/estimates/method';
import { between, drawn } from '../../examples/build';
import type { Analysis, SavedScenario, View } from '../../formats/scenario/scenario';
import type { Measure } from './card';
import { subjectIn } from './compared';

export function inverter(size: number, rampPs: number): DrawnWire['driver'] {
  return { resistanceOhm: 1000, rampPs, size };
}

interface Pair {
  readonly title: string;
  readonly description: string;
  readonly technology?: string;
  readonly victim: Partial<DrawnWire>;
  readonly aggressor: Partial<DrawnWire>;
  /** By default what the geometry gives. */
  readonly couplingFf?: number;
  readonly analysis?: Partial<Analysis>;
  readonly view: Partial<View>;
}

/** Two wires at the least spacing. The aggressor may switch at any time that matters. */
export function pair({ victim, aggressor, couplingFf, technology = 'ptm130', ...rest }: Pair): SavedScenario {
  return drawn({
    ...rest,
    name: '',
    technology,
    wires: [
      { name: 'victim', track: 1, input: between(500, 500), ...victim },
      { name: 'aggressor', track: 0, input: between(0, 1500), ...aggressor },
    ],
    couplingOverrides: couplingFf === undefined ? [] : [{ wires: ['victim', 'aggressor'], capacitanceFf: couplingFf }],
  }).saved;
}

/** A view of Compare. */
export function comparing(question: string, view: Partial<View> = {}): Partial<View> {
  return {
    ...view,
    tabs: { windows: 'compare', ...view.tabs },
    choices: { ...view.choices, 'compare.question': question },
  };
}

/** The same drawing with some of its wires changed, by name. */
export function withWires(saved: SavedScenario, changes: Readonly<Record<string, Partial<DrawnWire>>>): SavedScenario {
  const { circuit } = saved.scenario;
  if (circuit.kind !== 'drawing') return saved;
  const wires = circuit.wires.map((wire) => ({ ...wire, ...changes[wire.name] }));
  return { ...saved, scenario: { ...saved.scenario, circuit: { ...circuit, wires } } };
}

export function subjectOf(saved: SavedScenario, change: Partial<View> = {}): Subject {
  const view = { ...saved.view, ...change };
  return subjectIn({ ...saved, view }, view.effect);
}

/** A card's circuits are within their methods' domains, unless it says otherwise. */
export function given<Result extends object>(result: Result | { readonly declined: string }): Result {
  if ('declined' in result) throw new Error(result.declined);
  return result;
}

/** A method's or a reference's answer for the view's victim. */
export function answerOf(answer: (subject: Subject) => Answer, scale = 1): Measure {
  return (saved) => scale * given(answer(subjectOf(saved))).value;
}
