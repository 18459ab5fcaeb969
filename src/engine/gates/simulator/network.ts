/**
 * A cluster's wires as seen from its drivers' pins and from one sink.
 *
 * A node's voltage is its net's pin voltage plus a drop along the wire. The drops are projected on a block Krylov
 * basis, orthonormal in G, that is grown from the ports and turned so that C is diagonal too. With y the ports' values,
 *   mode k    zₖ + d/dt (τₖ zₖ + bₖ·y) = 0
 *   port j    charge = Σᵢ Cⱼᵢ yᵢ + Σₖ bₖⱼ zₖ
 * Charge injected at the sink enters just as a pin's voltage does, and the "charge" of that port is the sink's voltage.
 * A member with a linear driver keeps its resistor among the wires, and its port is the source behind it.
 */
import { EigenvalueDecomposition } from 'ml-matrix';
import { chargeOf, solveCluster, type Cluster } from '../../waveforms/cluster';

export interface Network {
  /** The first members, whose pins are driven by current sources. The sink's port follows, then the linear sources. */
  readonly pins: number;
  readonly ports: number;
  /** By pin or sink, then port. */
  readonly capacitances: Float64Array;
  readonly timeConstants: Float64Array;
  /** By mode, then port. */
  readonly weights: Float64Array;
}

/** Moments matched at each port. */
const BLOCKS = 3;

/** A vector that loses all but this share of its length to the basis adds nothing. */
const DEPENDENT = 1e-5;

/** A mode that delays no port by this many ps is left out. */
const NEGLIGIBLE_PS = 0.02;

interface Vector {
  readonly voltages: Float64Array;
  /** G and C times the voltages. */
  readonly currents: Float64Array;
  readonly charges: Float64Array;
}

/** `resistances` are those of the linear drivers, which are the last members. */
export function reduceNetwork(cluster: Cluster, resistances: readonly number[], sinkNode: number): Network {
  const size = cluster.groundCaps.length;
  const pins = cluster.offsets.length - resistances.length;
  const ends = [...cluster.offsets.slice(1), size];
  const levels = cluster.offsets.map((offset, member) => new Float64Array(size).fill(1, offset, ends[member]));
  const atSink = new Float64Array(size).fill(1, sinkNode, sinkNode + 1);
  const injections = levels.map((level) => chargesOf(cluster, level)).toSpliced(pins, 0, atSink);
  const ports = injections.length;

  const capacitances = new Float64Array((pins + 1) * ports);
  for (let pin = 0; pin < pins; pin++) {
    injections.forEach((charges, port) => (capacitances[pin * ports + port] = dot(levels[pin], charges)));
  }
  capacitances[pins * ports] = 1;

  const basis = krylovBasis(
    cluster,
    [...new Array<number>(pins).fill(0), ...resistances],
    injections.slice(0, pins + 1),
  );
  const matters = (weights: readonly number[]): boolean => {
    const atPins = weights.slice(0, pins).map((weight, pin) => weight ** 2 / capacitances[pin * ports + pin]);
    return Math.max(...atPins, weights[pins] ** 2 * capacitances[0]) > NEGLIGIBLE_PS;
  };
  const modes = modesOf(basis, injections).filter(({ weights }) => matters(weights));
  return {
    pins,
    ports,
    capacitances,
    timeConstants: Float64Array.from(modes, ({ timeConstant }) => timeConstant),
    weights: Float64Array.from(modes.flatMap(({ weights }) => weights)),
  };
}

function krylovBasis(cluster: Cluster, resistances: readonly number[], starts: readonly Float64Array[]): Vector[] {
  const basis: Vector[] = [];
  const unused = new Float64Array(resistances.length);
  let block = starts;
  for (let round = 0; round < BLOCKS; round++) {
    const first = basis.length;
    for (const start of block) {
      const [currents, voltages] = [start.slice(), new Float64Array(start.length)];
      solveCluster(cluster, resistances, currents, voltages, unused, 0);
      if (orthonormalise(voltages, currents, basis))
        basis.push({ voltages, currents, charges: chargesOf(cluster, voltages) });
    }
    block = basis.slice(first).map(({ charges }) => charges);
  }
  return basis;
}

/** False if the basis already spans the vector. A second pass removes what rounding left of the first. */
function orthonormalise(voltages: Float64Array, currents: Float64Array, basis: readonly Vector[]): boolean {
  const before = dot(voltages, currents);
  for (const other of [...basis, ...basis]) {
    const share = dot(other.voltages, currents);
    for (let node = 0; node < voltages.length; node++) {
      voltages[node] -= share * other.voltages[node];
      currents[node] -= share * other.currents[node];
    }
  }
  const after = dot(voltages, currents);
  if (!(after > DEPENDENT ** 2 * before && after > 0)) return false;
  const scale = 1 / Math.sqrt(after);
  for (let node = 0; node < voltages.length; node++) {
    voltages[node] *= scale;
    currents[node] *= scale;
  }
  return true;
}

function modesOf(
  basis: readonly Vector[],
  injections: readonly Float64Array[],
): { timeConstant: number; weights: number[] }[] {
  const projected = basis.map((a) => basis.map((b) => dot(a.voltages, b.charges)));
  const { realEigenvalues, eigenvectorMatrix } = new EigenvalueDecomposition(projected, { assumeSymmetric: true });
  const readings = injections.map((charges) => basis.map(({ voltages }) => dot(voltages, charges)));
  return realEigenvalues.map((timeConstant, mode) => {
    const direction = eigenvectorMatrix.getColumn(mode);
    return {
      timeConstant: Math.max(0, timeConstant),
      weights: readings.map((reading) => reading.reduce((sum, value, k) => sum + value * direction[k], 0)),
    };
  });
}

function chargesOf(cluster: Cluster, voltages: Float64Array): Float64Array {
  const charges = new Float64Array(voltages.length);
  chargeOf(cluster, voltages, charges);
  return charges;
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** For each pair of pins or the sink, row by row from the diagonal: each mode's two weights multiplied. Every step sums these. */
export function weightProducts({ pins, ports, weights, timeConstants }: Network): Float64Array {
  const products = new Float64Array((((pins + 1) * (pins + 2)) / 2) * timeConstants.length);
  for (let row = 0, at = 0; row <= pins; row++) {
    for (let port = row; port <= pins; port++) {
      for (let k = 0; k < timeConstants.length; k++)
        products[at++] = weights[k * ports + row] * weights[k * ports + port];
    }
  }
  return products;
}
