/** What each sink lets through. */
import { receiverOf } from '../../engine/circuit/sized-gates/match';
import type { Edge } from '../../engine/circuit/windows';
import type { Cell } from '../../engine/design/library';
import type { TimedDesign } from '../../engine/design/timed-design';
import { cellRejection, inverterRejection, type Rejection } from '../../engine/gates/tables/rejection';
import { compiledDesign } from '../../formats/opening/compiled-design';
import { libraryOf, netlistOf } from '../../formats/opening/design';
import type { Design, Scenario } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';

/** The flat limit, as a fraction of the supply. It also stands for a receiver of which nothing is known. */
export const DEFAULT_MAX_GLITCH = 0.3;

export interface SinkReceiver {
  /** A library cell's tables, the sink's own inverter, an inverter that fits its load, or the flat limit. */
  readonly basis: 'cell' | 'inverter' | 'stand-in' | 'assumed';
  readonly cell: string | null;
  readonly rejection: Rejection;
}

const cellsByDesign = new WeakMap<TimedDesign, { readonly cells: Map<string, Cell | undefined>; isWhole: boolean }>();

function cellOf(source: Design, instance: string): Cell | undefined {
  const { design } = compiledDesign(source);
  let known = cellsByDesign.get(design);
  if (!known) {
    cellsByDesign.set(design, (known = { cells: new Map(), isWhole: false }));
    // The timed design has the cells that fixes put in, but only those that drive a net.
    for (const { instance: name, cell } of design.nets) if (name !== null && cell) known.cells.set(name, cell);
  }
  const { cells } = known;
  if (!cells.has(instance) && !known.isWhole) {
    const library = libraryOf(source);
    for (const { name, cell } of netlistOf(source).instances) {
      const found = library.cell(cell);
      // Most of the others are fill, which has no pins.
      if (found?.pins.size && !cells.has(name)) cells.set(name, found);
    }
    known.isWhole = true;
  }
  return cells.get(instance);
}

/** `edge` is the one that the glitch starts with. */
export function sinkReceiver(scenario: Scenario, net: number, sink: number, edge: Edge): SinkReceiver {
  const { circuit } = compiled(scenario);
  if (scenario.circuit.kind !== 'design') {
    const gate = receiverOf(circuit, net, sink);
    return { basis: gate.matched ? 'stand-in' : 'inverter', cell: null, rejection: inverterRejection(gate, edge) };
  }
  const { pin } = circuit.nets[net].sinks[sink];
  const colon = pin.lastIndexOf(':');
  const cell = colon < 0 ? undefined : cellOf(scenario.circuit, pin.slice(0, colon));
  const rejection = cell && cellRejection(cell, pin.slice(colon + 1), edge);
  return {
    basis: rejection ? 'cell' : 'assumed',
    cell: cell?.name ?? null,
    rejection: rejection ?? (() => DEFAULT_MAX_GLITCH),
  };
}
