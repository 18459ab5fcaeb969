/**
 * The load that a wire puts on its gate, y₁s + y₂s² + y₃s³, as its couplings are scaled (Avot and Louërat, section 4).
 * With R the resistance that two nodes share and E = R C their Elmore delays, driver aside,
 *   y₁ = Σ C,   y₂ = −Σ C E,   y₃ = Σ C E².
 * Adding δ at node x adds δ R_ix to each E_i. Expanding gives what the paper's recursion gives on a tree:
 *   Δy₂ = −2 E_x δ − R_xx δ²
 *   Δy₃ = (E_x² + 2 Σ R_xi C_i E_i) δ + (Σ C_i R_ix² + 2 E_x R_xx) δ² + R_xx² δ³
 * As in the paper, the changes of several capacitors are added, without their products.
 */
import type { Wire } from '../../circuit/circuit';
import { flatWire } from '../../circuit/flat-wire';
import { factorWire } from '../../circuit/wire-factors';
import { elmoreDelays } from '../../waveforms/elmore';
import { dot, product, type GroundedNet } from '../coupled-net';

export type Admittance = readonly [y1: number, y2: number, y3: number];

/** The paper's x₁₁ to x₃₃: the terms of an admittance in (m − 1), in its square and in its cube. */
export type Sensitivity = readonly [Admittance, Admittance, Admittance];

export interface Load {
  readonly quiet: Admittance;
  /** To the Miller factor on some of its capacitors. */
  sensitivity(capacitors: readonly { node: number; capacitance: number }[]): Sensitivity;
}

export function loadOf({ net, caps, capacitance }: GroundedNet): Load {
  const first = elmoreDelays(net, 0, caps.slice());
  const charges = product(caps, first);
  const second = elmoreDelays(net, 0, charges.slice());
  const shared = sharedWithOthers(net.wire, caps);
  return {
    quiet: [capacitance, -dot(caps, first), dot(charges, first)],
    sensitivity(capacitors) {
      let [x11, x12, x13, x22, x23, x33] = [0, 0, 0, 0, 0, 0];
      for (const { node, capacitance: c } of capacitors) {
        const [own, squares] = shared(node);
        x11 += c;
        x12 -= 2 * first[node] * c;
        x13 += (first[node] ** 2 + 2 * second[node]) * c;
        x22 -= own * c * c;
        x23 += (squares + 2 * first[node] * own) * c * c;
        x33 += own * own * c * c * c;
      }
      return [
        [x11, x12, x13],
        [0, x22, x23],
        [0, 0, x33],
      ];
    },
  };
}

/** For a node x: R_xx and Σ C_i R_ix². A tree gives every node's in two passes; a wire with loops needs a solve each. */
function sharedWithOthers(wire: Wire, caps: Float64Array): (node: number) => [number, number] {
  const { nodes, targets, resistances } = factorWire(wire);
  if (nodes.length >= caps.length) {
    const shared = new Float64Array(caps.length);
    return (node) => {
      shared.fill(0)[node] = 1;
      flatWire(wire).solve(0, shared);
      return [shared[node], dot(product(shared, caps), shared)];
    };
  }
  const downstream = caps.slice();
  const [own, squares] = [caps.slice().fill(0), caps.slice().fill(0)];
  for (let k = 0; k < nodes.length; k++) downstream[targets[k]] += downstream[nodes[k]];
  for (let k = nodes.length - 1; k >= 0; k--) {
    const [node, parent] = [nodes[k], targets[k]];
    own[node] = own[parent] + resistances[node];
    squares[node] = squares[parent] + downstream[node] * (own[node] ** 2 - own[parent] ** 2);
  }
  return (node) => [own[node], squares[node]];
}

export function withMillerFactor(y: Admittance, [linear, square, cube]: Sensitivity, factor: number): Admittance {
  const x = factor - 1;
  const term = (order: number): number => y[order] + x * (linear[order] + x * (square[order] + x * cube[order]));
  return [term(0), term(1), term(2)];
}
