/**
 * Reduces a cluster, as seen from one node, to a few real time constants that all its drivers share.
 *
 * The node's voltage is eᵀ(G + sC)⁻¹ b for a driver's input b. G and C are symmetric, so one Lanczos sequence
 * from the node (G⁻¹e, then G⁻¹C repeatedly, orthonormal in G) serves every b. With V that basis and
 * VᵀCV = Q diag(τ) Qᵀ, the transfer function is Σₖ (eᵀVqₖ)(bᵀVqₖ) / (1 + sτₖ).
 */
import { chargeOf, type Cluster } from './cluster';
import { diagonalise } from './tridiagonal';
import { solveWire } from './wire-factors';

export interface Modes {
  /** Slowest first. */
  readonly timeConstants: Float64Array;
  /** By member, then mode: a step at that driver gives Σ residue × (1 − exp(−t / τ)) at the node. */
  readonly residues: readonly Float64Array[];
}

const MOST_MODES = 40;

/** The sequence stops once its relative residual at the fastest ramp's frequency is this small. */
const RESIDUAL = 1e-4;

/** An ideal source would hide its own pin's capacitors from the G inner product. */
const LEAST_DRIVER_RESISTANCE = 1e-6;

/** Modes faster than this are instantaneous. */
const LEAST_TIME_CONSTANT = 1e-9;

/** Reused between calls: the basis vectors, and G times each. */
let workspace = new Float64Array(0);

export function reduce(
  cluster: Cluster,
  driverResistances: readonly number[],
  node: number,
  fastestRamp: number,
): Modes {
  const size = cluster.groundCaps.length;
  const memberCount = cluster.offsets.length;
  if (workspace.length < 2 * size * (MOST_MODES + 1)) workspace = new Float64Array(2 * size * (MOST_MODES + 1));
  const vector = (index: number): Float64Array => workspace.subarray(index * size, (index + 1) * size);
  const voltages: Float64Array[] = [];
  const currents = [vector(0).fill(0)];
  currents[0][node] = 1;

  // Each basis vector's current through every driver (bᵀv), then its voltage at the node (eᵀv).
  const readings: Float64Array[] = [];
  const diagonal: number[] = [];
  const beside: number[] = [];
  let [residual, pivot] = [1, 1];
  for (let k = 0; k < Math.min(size, MOST_MODES); k++) {
    const [current, voltage, next] = [currents[k], vector(2 * k + 1), vector(2 * k + 2)];
    const reading = new Float64Array(memberCount + 1);
    voltage.set(current);
    for (let member = 0; member < memberCount; member++) {
      const resistance = Math.max(driverResistances[member], LEAST_DRIVER_RESISTANCE);
      reading[member] = solveWire(cluster.factors[member], resistance, voltage, cluster.offsets[member]);
    }
    reading[memberCount] = voltage[node];
    const norm = Math.sqrt(Math.max(0, dot(voltage, current)));
    if (k > 0) {
      // One step of the LDLᵀ recurrence of (T + 1/s), whose last entry gives the residual.
      const shift = (fastestRamp + diagonal[0] * SETTLING_SHARE) / 8;
      pivot = shift + diagonal[k - 1] - (k > 1 ? beside[k - 2] ** 2 / pivot : 0);
      residual *= norm / pivot;
      if (!(residual > RESIDUAL)) break;
      beside.push(norm);
    }
    for (const values of [current, voltage, reading]) scale(values, 1 / norm);
    voltages.push(voltage);
    readings.push(reading);
    chargeOf(cluster, voltage, next);
    diagonal.push(dot(voltage, next));
    subtract(next, diagonal[k], current);
    if (k > 0) subtract(next, norm, currents[k - 1]);
    for (let j = 0; j <= k; j++) subtract(next, dot(voltages[j], next), currents[j]);
    currents.push(next);
  }
  diagonalise(diagonal, beside, readings);
  return sortedModes(diagonal, readings, memberCount);
}

/** Detail faster than this share of the victim's own time constant barely moves it, however sharp the ramps. */
const SETTLING_SHARE = 0.05;

function sortedModes(timeConstants: number[], readings: Float64Array[], memberCount: number): Modes {
  const order = timeConstants.map((_, k) => k).sort((a, b) => timeConstants[b] - timeConstants[a]);
  const residues: Float64Array[] = [];
  const all = new Float64Array(memberCount * order.length);
  for (let member = 0; member < memberCount; member++) {
    const row = all.subarray(member * order.length, (member + 1) * order.length);
    for (let k = 0; k < order.length; k++) row[k] = readings[order[k]][member] * readings[order[k]][memberCount];
    residues.push(row);
  }
  return { timeConstants: Float64Array.from(order, (k) => Math.max(timeConstants[k], LEAST_TIME_CONSTANT)), residues };
}

function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function scale(values: Float64Array, factor: number): void {
  for (let i = 0; i < values.length; i++) values[i] *= factor;
}

function subtract(from: Float64Array, times: number, values: Float64Array): void {
  for (let i = 0; i < from.length; i++) from[i] -= times * values[i];
}
