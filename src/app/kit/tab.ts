import type { ComponentType } from 'react';
import type { Scenario } from '../../formats/scenario/scenario';
import type { Exploration } from '../../service/core/exploration';
import type { PanelId } from '../state/panels';

/** One view of the circuit, shown as a tab of one of the five panels. */
export interface Tab {
  readonly panel: PanelId;
  readonly id: string;
  readonly title: string;
  /** What it answers, in one line for the picker, the search and the tab's tooltip. */
  readonly question: string;
  /** Other words that the search finds it by. */
  readonly words?: string;
  /** Goes with `offered`: what the circuit lacks, as in “Needs a clock”, and the name of an example that has it. */
  readonly needs?: readonly [what: string, example: string];
  /** In place of `needs`: the id of the window model whose workings it shows. Picking it sets that model. */
  readonly model?: string;
  /** Wrap it in React's `lazy`, unless the first screen needs it. */
  readonly View: ComponentType;
  /** Whether the circuit has something for it to show. By default it always has. */
  readonly offered?: (scenario: Scenario, exploration: Exploration | null) => boolean;
  /** Whether the circuit is plainly about it, so that it stands in the tab row. By default it waits under Views. */
  readonly inRow?: (scenario: Scenario) => boolean;
}

/** For views that iterate a whole circuit many times over, which takes too long with thousands of gates. */
export function canIterateOften({ circuit }: Scenario): boolean {
  return circuit.kind !== 'design' && circuit.kind !== 'benchmark';
}
