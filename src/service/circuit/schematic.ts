/** The nets on show as an RC schematic. Each distributed wire is lumped into one T: half its resistance on either side of its capacitors. */
import { neighboursOf, type Net } from '../../engine/circuit/circuit';
import type { Edge } from '../../engine/circuit/windows';
import { sharedResistances } from '../../engine/waveforms/elmore';
import type { Scenario, View } from '../../formats/scenario/scenario';
import { castFor } from '../core/cast';
import { compiled } from '../core/compiled';
import { chooseVictim } from '../core/solve';

export interface LumpedNet {
  readonly name: string;
  readonly colour: number;
  /** In kΩ. */
  readonly driver: Readonly<Record<Edge, number>>;
  /** The driver is a gate, which that resistance was fitted to. */
  readonly fitted: boolean;
  /** From the driver's pin to the farthest receiver, in kΩ. */
  readonly wire: number;
  readonly groundFf: number;
  /** Its couplings that are not drawn. */
  readonly otherFf: number;
  readonly loadFf: number;
  readonly receivers: number;
}

export interface Schematic {
  readonly victim: string;
  /** From top to bottom. */
  readonly nets: readonly LumpedNet[];
  /** Between rows of `nets`, the upper first. */
  readonly couplings: readonly { readonly rows: readonly [number, number]; readonly fF: number }[];
}

export function schematic(scenario: Scenario, view: View): Schematic | null {
  const { circuit } = compiled(scenario);
  const victim = chooseVictim(circuit, view.victim);
  if (victim < 0) return null;
  const { shown, colourOf } = castFor(scenario, circuit, victim, view);
  const isDrawing = scenario.circuit.kind === 'drawing';
  const rows = isDrawing ? shown : around(victim, shown);
  // In an import nearly every pair is coupled, so only the victim's capacitors are drawn.
  const isDrawn = (a: number, b: number): boolean => rows.includes(b) && (isDrawing || a === victim || b === victim);
  const neighbours = rows.map((net) => neighboursOf(circuit, net));
  return {
    victim: circuit.nets[victim].name,
    nets: rows.map((net, row) => ({
      ...lumped(circuit.nets[net]),
      colour: colourOf(net),
      otherFf: neighbours[row].reduce((sum, each) => sum + (isDrawn(net, each.net) ? 0 : each.capacitance), 0),
    })),
    couplings: rows.flatMap((net, row) =>
      neighbours[row]
        .filter((each) => isDrawn(net, each.net) && rows.indexOf(each.net) > row)
        .map((each) => ({ rows: [row, rows.indexOf(each.net)] as const, fF: each.capacitance })),
    ),
  };
}

/** The victim in the middle, with its chief aggressors nearest. */
function around(victim: number, shown: readonly number[]): number[] {
  const others = shown.filter((net) => net !== victim);
  return [...others.filter((_, k) => k % 2 === 0).reverse(), victim, ...others.filter((_, k) => k % 2 === 1)];
}

function lumped({ name, wire, sinks, driver }: Net): Omit<LumpedNet, 'colour' | 'otherFf'> {
  const shared = new Float64Array(wire.groundCaps.length);
  const resistanceTo = (node: number): number => {
    sharedResistances(wire, node, shared);
    return shared[node];
  };
  return {
    name,
    driver: { rise: driver.rise.resistance, fall: driver.fall.resistance },
    fitted: driver.rise.gate !== undefined,
    wire: sinks.reduce((most, { node }) => Math.max(most, resistanceTo(node)), 0),
    groundFf: wire.groundCaps.reduce((sum, cap) => sum + cap, 0),
    loadFf: sinks.reduce((sum, { load }) => sum + load, 0),
    receivers: sinks.length,
  };
}
