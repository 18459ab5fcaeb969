/** Turns the coupling capacitors as listed, usually once under each net, into the capacitors that they stand for. */
import type { Coupling } from '../../engine/circuit/circuit';
import { Column } from '../../engine/circuit/column';
import { unescapeName } from '../text/names';
import type { NetDraft } from './draft';
import { UNOWNED, type Node, type NodeTable } from './nodes';
import { PairIndex } from './pair-index';

/** The net that it stands under, its two nodes and its capacitance. */
const LISTED = 4;
/** Its lower and its higher node, and what the side of each lists. Parallel capacitors add up within a side. */
const PAIR = 4;
const ROUNDING = 0.01;

export class Couplings {
  private listed = new Column();
  private readonly pairs = new Column();
  /** The ends on net n are `ends` from `firstEnd[n]` up to `firstEnd[n + 1]`, each as a place in `pairs`. */
  private firstEnd = new Int32Array(0);
  private ends = new Int32Array(0);

  constructor(private readonly nodes: NodeTable) {}

  add(under: NetDraft, a: Node, b: Node, capacitance: number): void {
    const at = this.listed.extend(LISTED);
    const { values } = this.listed;
    values[at] = under.index;
    values[at + 1] = a.id;
    values[at + 2] = b.id;
    values[at + 3] = capacitance;
  }

  /** `supplies` are the names of power and ground nets, to which a capacitor is simply a grounded one. */
  place(nets: readonly NetDraft[], netsByName: ReadonlyMap<string, NetDraft>, supplies: ReadonlySet<string>): void {
    const { listed, pairs, nodes } = this;
    const ownerName = (node: Node): string => unescapeName(nodes.prefixOf(node));
    const index = new PairIndex();
    for (let at = 0; at < listed.length; at += LISTED) {
      const under = nets[listed.values[at] | 0];
      const a = nodes.all[listed.values[at + 1] | 0];
      const b = nodes.all[listed.values[at + 2] | 0];
      const capacitance = listed.values[at + 3];
      // A node that only coupling capacitors mention belongs to the net that it is named after.
      if (a.net === UNOWNED) netsByName.get(ownerName(a))?.own(a);
      if (b.net === UNOWNED) netsByName.get(ownerName(b))?.own(b);
      if (a.net !== under.index && b.net !== under.index) {
        if (a.net === UNOWNED || b.net === UNOWNED) under.own(a.net === UNOWNED ? a : b);
        else under.note('Nets that list a capacitor between nodes of other nets');
      }
      const near = b.net === under.index && a.net !== under.index ? b : a;
      const far = near === a ? b : a;
      if (far.net === UNOWNED) {
        under.addGroundCap(near, capacitance);
        if (!supplies.has(ownerName(far))) under.note('Nets coupled to nets that the file lacks, grounded there');
        continue;
      }
      const low = Math.min(a.id, b.id);
      const high = Math.max(a.id, b.id);
      const pair = PAIR * index.numberOf(low, high);
      if (pair === pairs.length) pairs.extend(PAIR);
      pairs.values[pair] = low;
      pairs.values[pair + 1] = high;
      pairs.values[pair + (near.id === low ? 2 : 3)] += capacitance;
    }
    this.listed = new Column();
    this.sortEnds(nets);
  }

  /** Once they are placed. */
  of(net: number): Coupling[] {
    const { values } = this.pairs;
    const couplings: Coupling[] = [];
    for (let k = this.firstEnd[net]; k < this.firstEnd[net + 1]; k++) {
      const end = this.ends[k];
      const pair = end & ~1;
      const far = this.nodeAt(end ^ 1);
      const capacitance = Math.max(values[pair + 2], values[pair + 3]);
      couplings.push({ node: this.nodeAt(end).index, farNet: far.net, farNode: far.index, capacitance });
    }
    return couplings;
  }

  private nodeAt(end: number): Node {
    return this.nodes.all[this.pairs.values[end] | 0];
  }

  private sortEnds(nets: readonly NetDraft[]): void {
    const { values, length } = this.pairs;
    const firstEnd = (this.firstEnd = new Int32Array(nets.length + 1));
    for (let pair = 0; pair < length; pair += PAIR) {
      firstEnd[this.nodeAt(pair).net + 1]++;
      firstEnd[this.nodeAt(pair + 1).net + 1]++;
      const smaller = Math.min(values[pair + 2], values[pair + 3]);
      if (smaller > 0 && smaller < Math.max(values[pair + 2], values[pair + 3]) * (1 - ROUNDING))
        nets[this.nodeAt(pair).net].note(
          'Nets with a coupling capacitor whose two listings differ, read as the larger',
        );
    }
    for (let net = 0; net < nets.length; net++) firstEnd[net + 1] += firstEnd[net];
    const next = firstEnd.slice();
    const ends = (this.ends = new Int32Array(firstEnd[nets.length]));
    for (let pair = 0; pair < length; pair += PAIR) {
      ends[next[this.nodeAt(pair).net]++] = pair;
      ends[next[this.nodeAt(pair + 1).net]++] = pair + 1;
    }
  }
}
