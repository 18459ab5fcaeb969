/**
 * Sparse factorisation of one net's resistors, by star-mesh elimination in minimum-degree order.
 * A tree loses its leaves first, so it costs linear time with no fill. The driver's pin is never eliminated,
 * which makes the factors independent of the driver, and nothing is ever subtracted, so a milliohm beside
 * a megohm loses no digits.
 *
 * To solve G v = i: going forward, each node hands its current to its targets by their shares. Then
 * v[0] = driver resistance × i[0], and going backward v[node] = resistance × i[node] + Σ share × v[target].
 */
import type { Wire } from './wire';

interface WireFactors {
  /** One entry for each (eliminated node, remaining neighbour), in elimination order. */
  readonly nodes: readonly number[];
  readonly targets: readonly number[];
  readonly shares: readonly number[];
  /** By node: its remaining resistors in parallel when it was eliminated. 0 for the driver's pin. */
  readonly resistances: readonly number[];
}

/** Stands in for a short circuit: a micro-ohm. */
const LEAST_RESISTANCE = 1e-9;

const ONE_NODE: WireFactors = { nodes: [], targets: [], shares: [], resistances: [0] };

/** A `FlatWire` keeps them. */
export function factorWire(wire: Wire): WireFactors {
  if (wire.groundCaps.length === 1) return ONE_NODE;
  return peelTree(wire) ?? eliminate(conductancesOf(wire));
}

/** The common case, without maps: a leaf's one resistor is the XOR of those it ever had. Null if it is no tree. */
function peelTree({ groundCaps, resistors }: Wire): WireFactors | null {
  if (resistors.length !== groundCaps.length - 1) return null;
  const degrees = new Array<number>(groundCaps.length).fill(0);
  const links = degrees.slice();
  const resistances = groundCaps.slice().fill(0);
  for (let index = 0; index < resistors.length; index++) {
    const { from, to } = resistors[index];
    degrees[from]++;
    degrees[to]++;
    links[from] ^= index;
    links[to] ^= index;
  }
  const nodes: number[] = [];
  const targets: number[] = [];
  const shares: number[] = [];
  for (let start = groundCaps.length - 1; start > 0; start--) {
    for (let node = start; node > 0 && degrees[node] === 1; node = targets[targets.length - 1]) {
      const { from, to, resistance } = resistors[links[node]];
      const target = from === node ? to : from;
      degrees[node]--;
      degrees[target]--;
      links[target] ^= links[node];
      resistances[node] = Math.max(resistance, LEAST_RESISTANCE);
      nodes.push(node);
      targets.push(target);
      shares.push(1);
    }
  }
  return nodes.length === resistors.length ? { nodes, targets, shares, resistances } : null;
}

type Links = Map<number, number>[];

function join(links: Links, a: number, b: number, conductance: number): void {
  const total = (links[a].get(b) ?? 0) + conductance;
  links[a].set(b, total);
  links[b].set(a, total);
}

function conductancesOf(wire: Wire): Links {
  const links = wire.groundCaps.map(() => new Map<number, number>());
  for (const { from, to, resistance } of wire.resistors) {
    if (from !== to) join(links, from, to, 1 / Math.max(resistance, LEAST_RESISTANCE));
  }
  return links;
}

function eliminate(links: Links): WireFactors {
  const [nodes, targets, shares]: number[][] = [[], [], []];
  const resistances = links.map(() => 0);
  const byDegree: (number[] | undefined)[] = [];
  let degree = 0;
  const enqueue = (node: number): void => {
    if (node === 0) return;
    (byDegree[links[node].size] ??= []).push(node);
    degree = Math.min(degree, links[node].size);
  };
  links.forEach((_, node) => enqueue(node));

  while (degree < byDegree.length) {
    const node = byDegree[degree]?.pop();
    if (node === undefined) degree++;
    if (node === undefined || resistances[node] > 0 || links[node].size !== degree) continue;
    // The last node of an island that no resistor ties to the driver is shorted to it.
    const star = degree === 0 ? [[0, 1 / LEAST_RESISTANCE]] : [...links[node]];
    resistances[node] = 1 / star.reduce((sum, [, conductance]) => sum + conductance, 0);
    star.forEach(([target, conductance], index) => {
      const share = conductance * resistances[node];
      nodes.push(node);
      targets.push(target);
      shares.push(share);
      links[target].delete(node);
      for (let other = 0; other < index; other++) join(links, target, star[other][0], share * star[other][1]);
    });
    for (const [target] of star) enqueue(target);
  }
  return { nodes, targets, shares, resistances };
}
