/** A net while it is being read, and the repairs that make it a connected wire with a driver and a sink. */
import type { Coupling, Resistor } from '../../engine/circuit/circuit';
import { unescapeName } from '../text/names';
import type { NoticeGroups } from '../text/notices';
import { UNOWNED, type Node } from './nodes';
import type { ExtractedNet, Pin } from './parasitics';

/** A pin as `*CONN` lists it. */
export interface Connection extends Omit<Pin, 'node'> {
  readonly node: Node;
  readonly role: 'driver' | 'sink' | 'either' | 'unstated';
}

/** A net's stated total may differ from its capacitors' sum by this share and by this many fF, for rounding. */
const [TOTAL_SHARE, TOTAL_SLACK] = [0.05, 0.02];

export class NetDraft {
  name: string;
  /** Its `*D_NET` line's capacitance, and the sum of its own `*CAP` section. */
  totals: { readonly stated: number; readonly listed: number } | null = null;
  readonly groundCaps: number[] = [];
  readonly resistors: Resistor[] = [];

  private driver: Pin | null = null;
  private sinks: Pin[] = [];
  private otherDrivers: Pin[] = [];
  /** Nodes that an earlier net owns, of which this net gets its own copy. */
  private borrowed: Map<Node, number> | null = null;

  constructor(
    readonly index: number,
    readonly spelling: string,
    readonly line: number,
    private readonly notices: NoticeGroups,
  ) {
    this.name = unescapeName(spelling);
  }

  note(kind: string): void {
    this.notices.add(kind, this.name, this.line);
  }

  /** The node's place in this net's wire, adding it if it is new. */
  own(node: Node): number {
    if (node.net === UNOWNED) {
      node.net = this.index;
      node.index = this.groundCaps.push(0) - 1;
    }
    if (node.net === this.index) return node.index;
    this.note('Nets that reuse a node of an earlier net, kept apart from it');
    this.borrowed ??= new Map();
    const index = this.borrowed.get(node) ?? this.groundCaps.push(0) - 1;
    this.borrowed.set(node, index);
    return index;
  }

  addGroundCap(node: Node, capacitance: number): void {
    const index = this.own(node);
    this.groundCaps[index] += capacitance;
  }

  addResistor(a: Node, b: Node, resistance: number): void {
    const from = this.own(a);
    const to = this.own(b);
    if (from !== to) this.resistors.push({ from, to, resistance });
  }

  /** Comes before any other node is added, so that the driver's pin is node 0. */
  connect(connections: readonly Connection[]): void {
    const first = (role: Connection['role']): Connection | undefined => connections.find((pin) => pin.role === role);
    const driver = first('driver') ?? first('either') ?? first('unstated');
    const place = ({ name, isPort, node, load, cell }: Connection): Pin => {
      return { name, isPort, node: this.own(node), load, cell };
    };
    this.driver = driver ? place(driver) : null;
    const others = connections.filter((pin) => pin.node !== driver?.node);
    this.sinks = others.filter((pin) => pin.role !== 'driver').map(place);
    this.otherDrivers = others.filter((pin) => pin.role === 'driver').map(place);
    if (first('unstated')) this.note('Nets with a pin of no direction, taken as a sink unless nothing else drives');
  }

  finish(couplings: readonly Coupling[]): ExtractedNet {
    const { name, line, groundCaps, resistors, driver, sinks, otherDrivers } = this;
    if (groundCaps.length === 0) groundCaps.push(0);
    if (!driver) this.note('Nets with no driver, driven from their first pin or node');
    if (otherDrivers.length > 0) this.note('Nets with several drivers, driven by the first');
    if (sinks.length === 0) {
      this.note('Nets with no sink, measured at their last node');
      sinks.push({ name, isPort: false, node: groundCaps.length - 1, load: 0, cell: null });
    }
    this.joinIslands();
    this.checkTotal(couplings);
    return { name, line, wire: { groundCaps, resistors, couplings }, driver, sinks, otherDrivers };
  }

  /** A coupling may be listed under its other net alone, and then counts in this one's total or not. */
  private checkTotal(couplings: readonly Coupling[]): void {
    if (!this.totals) return;
    const { stated, listed } = this.totals;
    const differs = (sum: number): boolean => Math.abs(stated - sum) > TOTAL_SHARE * stated + TOTAL_SLACK;
    if (!differs(listed)) return;
    let placed = this.groundCaps.reduce((sum, capacitance) => sum + capacitance, 0);
    for (const { farNet, capacitance } of couplings) if (farNet !== this.index) placed += capacitance;
    if (differs(placed)) this.note('Nets whose total capacitance disagrees with their capacitors, which are used');
  }

  /** Shorts each part that no resistor reaches to the driver's pin, so that its capacitance still counts. */
  private joinIslands(): void {
    const parents = this.groundCaps.map((_, node) => node);
    const root = (node: number): number => {
      while (parents[node] !== node) node = parents[node] = parents[parents[node]];
      return node;
    };
    for (const { from, to } of this.resistors) {
      const a = root(from);
      const b = root(to);
      parents[Math.max(a, b)] = Math.min(a, b);
    }
    const kind =
      this.resistors.length === 0
        ? 'Nets with no resistors, taken as one node'
        : 'Nets with floating nodes, joined to the driver';
    for (let node = 1; node < parents.length; node++) {
      if (parents[node] !== node) continue;
      this.resistors.push({ from: 0, to: node, resistance: 0 });
      this.note(kind);
    }
  }
}
