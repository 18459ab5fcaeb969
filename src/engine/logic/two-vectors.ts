/** A cone settled under two input vectors, one before and one after: the zero-delay model. */
import type { Circuit } from '../circuit/circuit';
import type { Edge } from '../circuit/windows';
import { type Aig, FALSE, is, type Signal } from './aig';
import { type Cone, leafMay } from './cone';

/** Each net of the cone as a signal of the graph. */
export type Frame = (net: number) => Signal;

export interface TwoVectors {
  readonly before: Frame;
  readonly after: Frame;
  /** True where the net ends up having made this edge. */
  readonly makes: (net: number, edge: Edge) => Signal;
  /** True where the net has this value under both vectors. */
  readonly stays: (net: number, value: boolean) => Signal;
}

export function settle(aig: Aig, cone: Cone, signalOfLeaf: Frame = () => aig.variable()): Frame {
  const signals = new Map(cone.leaves.map((net) => [net, signalOfLeaf(net)]));
  const frame: Frame = (net) => signals.get(net) ?? FALSE;
  for (const { net, logic } of cone.gates) signals.set(net, aig.ofLogic(logic, frame));
  return frame;
}

/** An input that only rises, only falls or never switches is built so that it can do nothing else. */
export function twoVectors(aig: Aig, circuit: Circuit, cone: Cone, may = leafMay): TwoVectors {
  const before = settle(aig, cone);
  const after = settle(aig, cone, (leaf) => {
    const [rises, falls] = [may(circuit, leaf, 'rise'), may(circuit, leaf, 'fall')];
    if (rises) return falls ? aig.variable() : aig.or(before(leaf), aig.variable());
    return falls ? aig.and(before(leaf), aig.variable()) : before(leaf);
  });
  return {
    before,
    after,
    makes: (net, edge) => aig.and(is(before(net), edge === 'fall'), is(after(net), edge === 'rise')),
    stays: (net, value) => aig.and(is(before(net), value), is(after(net), value)),
  };
}
