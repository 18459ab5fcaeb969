/**
 * A wire as one run of numbers, with its factors and its neighbours worked out. All wires of a file share one array,
 * which costs the collector nothing and passes between threads without a copy. Whatever visits every net of a design
 * reads this, since `groundCaps`, `resistors` and `couplings` make an object of each element on first use.
 */

import { Column } from './column';
import { COUPLING, LINK, NEIGHBOUR, NODE, RESISTOR } from './flat-layout';
import type { Coupling, Resistor, Wire } from './wire';
import { factorWire } from './wire-factors';

/** The length of each of the five lists. */
const HEADER = 5;

export class FlatWire implements Wire {
  readonly nodeCount: number;
  /** Where each list begins in `data`. It ends where the next begins. */
  readonly nodesAt: number;
  readonly linksAt: number;
  readonly couplingsAt: number;
  readonly neighboursAt: number;
  readonly resistorsAt: number;
  readonly end: number;
  private listed: Wire | null = null;

  constructor(
    readonly data: Float64Array,
    at: number,
  ) {
    this.nodeCount = data[at] | 0;
    this.nodesAt = at + HEADER;
    this.linksAt = this.nodesAt + NODE * this.nodeCount;
    this.couplingsAt = this.linksAt + LINK * (data[at + 1] | 0);
    this.neighboursAt = this.couplingsAt + COUPLING * (data[at + 2] | 0);
    this.resistorsAt = this.neighboursAt + NEIGHBOUR * (data[at + 3] | 0);
    this.end = this.resistorsAt + RESISTOR * (data[at + 4] | 0);
  }

  get groundCaps(): readonly number[] {
    return this.lists().groundCaps;
  }

  get resistors(): readonly Resistor[] {
    return this.lists().resistors;
  }

  get couplings(): readonly Coupling[] {
    return this.lists().couplings;
  }

  /** Writes each node's capacitance to ground. */
  writeGroundCaps(into: Float64Array): void {
    const { data, nodesAt } = this;
    for (let node = 0; node < this.nodeCount; node++) into[node] = data[nodesAt + NODE * node];
  }

  /** Adds each node's capacitance to nets other than `net`, which is its own. */
  addCouplings(net: number, into: Float64Array): void {
    const { data } = this;
    for (let at = this.couplingsAt; at < this.neighboursAt; at += COUPLING)
      if (data[at + 1] !== net) into[data[at] | 0] += data[at + 3];
  }

  /** All that it has to nets other than `net`. */
  totalCoupling(net: number): number {
    const { data } = this;
    let total = 0;
    for (let at = this.couplingsAt; at < this.neighboursAt; at += COUPLING)
      if (data[at + 1] !== net) total += data[at + 3];
    return total;
  }

  totalGroundCap(): number {
    let total = 0;
    for (let at = this.nodesAt; at < this.linksAt; at += NODE) total += this.data[at];
    return total;
  }

  largestResistance(): number {
    let most = 0;
    for (let at = this.resistorsAt; at < this.end; at += RESISTOR) most = Math.max(most, this.data[at + 2]);
    return most;
  }

  /** Turns the currents into its nodes into their voltages, in place. See `wire-factors.ts`. */
  solve(driverResistance: number, values: Float64Array): void {
    const { data, nodesAt, linksAt, couplingsAt } = this;
    for (let at = linksAt; at < couplingsAt; at += LINK)
      values[data[at + 1] | 0] += data[at + 2] * values[data[at] | 0];
    values[0] *= driverResistance;
    for (let node = 1; node < this.nodeCount; node++) values[node] *= data[nodesAt + NODE * node + 1];
    for (let at = couplingsAt - LINK; at >= linksAt; at -= LINK)
      values[data[at] | 0] += data[at + 2] * values[data[at + 1] | 0];
  }

  private lists(): Wire {
    if (this.listed) return this.listed;
    const { data } = this;
    const list = <Item>(from: number, to: number, size: number, read: (at: number) => Item): Item[] =>
      Array.from({ length: (to - from) / size }, (_, k) => read(from + size * k));
    return (this.listed = {
      groundCaps: list(this.nodesAt, this.linksAt, NODE, (at) => data[at]),
      resistors: list(this.resistorsAt, this.end, RESISTOR, (at) => ({
        from: data[at] | 0,
        to: data[at + 1] | 0,
        resistance: data[at + 2],
      })),
      couplings: list(this.couplingsAt, this.neighboursAt, COUPLING, (at) => ({
        node: data[at] | 0,
        farNet: data[at + 1] | 0,
        farNode: data[at + 2] | 0,
        capacitance: data[at + 3],
      })),
    });
  }
}

const flattened = new WeakMap<Wire, FlatWire>();

export function flatWire(wire: Wire): FlatWire {
  if (wire instanceof FlatWire) return wire;
  let flat = flattened.get(wire);
  if (!flat) {
    const column = new Column(0);
    appendWire(wire, column);
    flattened.set(wire, (flat = new FlatWire(column.values, 0)));
  }
  return flat;
}

export function isCoupled(wire: Wire): boolean {
  return wire instanceof FlatWire ? wire.neighboursAt > wire.couplingsAt : wire.couplings.length > 0;
}

export function appendWire(wire: Wire, column: Column): void {
  const { groundCaps, resistors, couplings } = wire;
  const { nodes, targets, shares, resistances } = factorWire(wire);
  const neighbours = gatherNeighbours(couplings);
  let at = column.extend(
    HEADER +
      NODE * groundCaps.length +
      LINK * nodes.length +
      COUPLING * couplings.length +
      NEIGHBOUR * neighbours.length +
      RESISTOR * resistors.length,
  );
  const data = column.values;
  data[at++] = groundCaps.length;
  data[at++] = nodes.length;
  data[at++] = couplings.length;
  data[at++] = neighbours.length;
  data[at++] = resistors.length;
  for (let node = 0; node < groundCaps.length; node++) {
    data[at++] = groundCaps[node];
    data[at++] = resistances[node];
  }
  for (let k = 0; k < nodes.length; k++) {
    data[at++] = nodes[k];
    data[at++] = targets[k];
    data[at++] = shares[k];
  }
  for (let k = 0; k < couplings.length; k++) {
    const { node, farNet, farNode, capacitance } = couplings[k];
    data[at++] = node;
    data[at++] = farNet;
    data[at++] = farNode;
    data[at++] = capacitance;
  }
  for (let k = 0; k < neighbours.length; k++) {
    data[at++] = neighbours[k];
    data[at++] = totals[neighbours[k]];
    totals[neighbours[k]] = NaN;
  }
  for (let k = 0; k < resistors.length; k++) {
    data[at++] = resistors[k].from;
    data[at++] = resistors[k].to;
    data[at++] = resistors[k].resistance;
  }
}

/** By net: its capacitance to the wire in hand. NaN if it has none. */
let totals = new Float64Array(0);

/** Leaves their capacitances in `totals`. */
function gatherNeighbours(couplings: readonly Coupling[]): number[] {
  const neighbours: number[] = [];
  for (let k = 0; k < couplings.length; k++) {
    const { farNet, capacitance } = couplings[k];
    if (farNet >= totals.length) {
      const grown = new Float64Array(2 * farNet + 2).fill(NaN);
      grown.set(totals);
      totals = grown;
    }
    if (Number.isNaN(totals[farNet])) totals[neighbours[neighbours.push(farNet) - 1]] = capacitance;
    else totals[farNet] += capacitance;
  }
  return neighbours.sort(strongestFirst);
}

function strongestFirst(a: number, b: number): number {
  return totals[b] > totals[a] ? 1 : totals[b] < totals[a] ? -1 : a - b;
}
