/**
 * Elmore delays in flat arrays, for the models that add up a delay for each active coupling.
 * A link is one net's view of one neighbour. Elmore delay is linear in capacitance, so counting a link's capacitors
 * once more adds a fixed swing at each sink: the driver's resistance times their total, plus a part due to the wire.
 * In a routed design the swings add to the library's quiet delays, and the resistance is the slope of its tables.
 */
import type { Circuit, Net } from '../circuit/circuit';
import { EDGES } from '../circuit/windows';
import { sharedResistances } from '../waveforms/elmore';
import { SLOT } from './arrivals';
import { delayPerLoad } from './library-gate';

export interface CouplingTable {
  /** Net n's links run from `firstLink[n]` up to `firstLink[n + 1]`. */
  readonly firstLink: Int32Array;
  /** By link. */
  readonly neighbour: Int32Array;
  readonly capacitance: Float64Array;
  /** A slot for each net: the driver's resistance. */
  readonly resistance: Float64Array;
  /** By net: all its capacitance, each coupling counted once. */
  readonly load: Float64Array;
  /**
   * From `firstRow[n]`, a row for each of net n's sinks: the wire's part of the nominal delay,
   * then its part of each link's swing.
   */
  readonly firstRow: Int32Array;
  readonly wireDelays: Float64Array;
  /** From `firstSink[n]`, a slot for each of net n's sinks: its delay with every aggressor quiet. */
  readonly firstSink: Int32Array;
  readonly quiet: Float64Array;
}

const cache = new WeakMap<Circuit, CouplingTable>();

export function couplingTable(circuit: Circuit): CouplingTable {
  let table = cache.get(circuit);
  if (!table) cache.set(circuit, (table = buildTable(circuit)));
  return table;
}

function buildTable({ nets, routed = false }: Circuit): CouplingTable {
  let [mostLinks, mostDelays, mostNodes, sinkCount] = [0, 0, 0, 0];
  for (const { wire, sinks } of nets) {
    sinkCount += sinks.length;
    mostLinks += wire.couplings.length;
    mostDelays += sinks.length * (1 + Math.min(wire.couplings.length, nets.length));
    mostNodes = Math.max(mostNodes, wire.groundCaps.length);
  }
  const table = {
    firstLink: new Int32Array(nets.length + 1),
    neighbour: new Int32Array(mostLinks),
    capacitance: new Float64Array(mostLinks),
    resistance: new Float64Array(SLOT * nets.length),
    load: new Float64Array(nets.length),
    firstRow: new Int32Array(nets.length + 1),
    wireDelays: new Float64Array(mostDelays),
    firstSink: new Int32Array(nets.length + 1),
    quiet: new Float64Array(SLOT * sinkCount),
  };
  const linkTo = new Int32Array(nets.length).fill(-1);
  const shared = new Float64Array(mostNodes);
  nets.forEach((net, index) => {
    addLinks(table, net, index, linkTo);
    addRows(table, net, index, linkTo, shared);
    addDriver(table, net, index, routed);
  });
  return table;
}

function addLinks(table: CouplingTable, { wire, sinks }: Net, net: number, linkTo: Int32Array): void {
  let end = table.firstLink[net];
  let load = 0;
  for (const { farNet, capacitance } of wire.couplings) {
    if (farNet === net) continue;
    if (linkTo[farNet] < table.firstLink[net]) table.neighbour[(linkTo[farNet] = end++)] = farNet;
    table.capacitance[linkTo[farNet]] += capacitance;
    load += capacitance;
  }
  for (const cap of wire.groundCaps) load += cap;
  for (const sink of sinks) load += sink.load;
  table.firstLink[net + 1] = end;
  table.load[net] = load;
}

function addDriver(table: CouplingTable, { sinks, driver }: Net, net: number, routed: boolean): void {
  const first = table.firstSink[net];
  // Late columns come first, as the Elmore delay reads them.
  for (let column = SLOT - 1; column >= 0; column--) {
    const [edge, end] = [EDGES[column >> 1], column % 2 === 0 ? 'early' : 'late'] as const;
    const drive = driver[edge];
    table.resistance[SLOT * net + column] = routed ? delayPerLoad(drive, end, table.load[net]) : drive.resistance;
    for (let sink = 0; sink < sinks.length; sink++) {
      table.quiet[SLOT * (first + sink) + column] =
        sinks[sink].delay?.[edge][end] ?? elmoreDelay(table, net, sink, column >> 1);
    }
  }
  table.firstSink[net + 1] = first + sinks.length;
}

function addRows(
  table: CouplingTable,
  { wire, sinks }: Net,
  net: number,
  linkTo: Int32Array,
  shared: Float64Array,
): void {
  const { firstLink, wireDelays } = table;
  let row = table.firstRow[net];
  for (const sink of sinks) {
    sharedResistances(wire, sink.node, shared);
    let nominal = 0;
    for (let node = 0; node < wire.groundCaps.length; node++) nominal += shared[node] * wire.groundCaps[node];
    for (const { node, load } of sinks) nominal += shared[node] * load;
    for (const { node, farNet, capacitance } of wire.couplings) {
      if (farNet === net) continue;
      nominal += shared[node] * capacitance;
      wireDelays[row + 1 + linkTo[farNet] - firstLink[net]] += shared[node] * capacitance;
    }
    wireDelays[row] = nominal;
    row += 1 + firstLink[net + 1] - firstLink[net];
  }
  table.firstRow[net + 1] = row;
}

function rowOf({ firstLink, firstRow }: CouplingTable, net: number, sink: number): number {
  return firstRow[net] + sink * (1 + firstLink[net + 1] - firstLink[net]);
}

/** A net's time constant at one sink, driver included, with every coupling grounded. `falling` is 0 or 1. */
export function elmoreDelay(table: CouplingTable, net: number, sink: number, falling: number): number {
  return table.resistance[SLOT * net + 2 * falling + 1] * table.load[net] + table.wireDelays[rowOf(table, net, sink)];
}

/** What counting link k of the net `weights[k]` times more adds to its delay, for one column of a slot. */
export function swingOf(
  table: CouplingTable,
  net: number,
  sink: number,
  column: number,
  weights: Float64Array,
): number {
  const { firstLink, capacitance, wireDelays } = table;
  const first = firstLink[net];
  const count = firstLink[net + 1] - first;
  const row = rowOf(table, net, sink);
  const resistance = table.resistance[SLOT * net + column];
  let swing = 0;
  for (let k = 0; k < count; k++) swing += weights[k] * (resistance * capacitance[first + k] + wireDelays[row + 1 + k]);
  return swing;
}

/** The wire's part of that. Without weights, its part of the Elmore delay itself. */
export function wireSwingOf(table: CouplingTable, net: number, sink: number, weights: Float64Array | null): number {
  const row = rowOf(table, net, sink);
  if (!weights) return table.wireDelays[row];
  let swing = 0;
  for (let k = table.firstLink[net + 1] - table.firstLink[net]; k > 0; k--)
    swing += weights[k - 1] * table.wireDelays[row + k];
  return swing;
}

/** From a net's source to one sink, with every aggressor quiet. */
export function quietDelayOf(table: CouplingTable, net: number, sink: number, column: number): number {
  return table.quiet[SLOT * (table.firstSink[net] + sink) + column];
}

/** The same with link k of the net counted 1 + `factor` × `weights[k]` times. */
export function delayOf(
  table: CouplingTable,
  net: number,
  sink: number,
  column: number,
  factor: number,
  weights: Float64Array,
): number {
  return quietDelayOf(table, net, sink, column) + factor * swingOf(table, net, sink, column, weights);
}
