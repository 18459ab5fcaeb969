/** A plain dense time-stepping solver, independent of the engine, for tests to compare with. */
import type { Circuit } from '../engine/circuit/circuit';

/** A source that moves by `swing` (1 or −1) and passes halfway at `time`. Nets without one stay at 0. */
export interface Stimulus {
  readonly net: number;
  readonly time: number;
  readonly swing: number;
}

type Matrix = Float64Array[];

function invert(matrix: Matrix): Matrix {
  const size = matrix.length;
  const rows = matrix.map((row, i) =>
    Float64Array.from({ length: 2 * size }, (_, j) => (j < size ? row[j] : Number(j - size === i))),
  );
  rows.forEach((pivotRow, p) => {
    const pivot = pivotRow[p];
    pivotRow.forEach((value, j) => (pivotRow[j] = value / pivot));
    for (const row of rows) {
      const factor = row === pivotRow ? 0 : row[p];
      row.forEach((value, j) => (row[j] = value - factor * pivotRow[j]));
    }
  });
  return rows.map((row) => row.slice(size));
}

const times = (matrix: Matrix, vector: Float64Array): Float64Array =>
  Float64Array.from(matrix, (row) => row.reduce((sum, value, j) => sum + value * vector[j], 0));

/** The voltage of one of net 0's nodes at `start`, `start + step`…, by second-order backward differences. */
export function simulate(
  circuit: Circuit,
  node: number,
  stimuli: readonly Stimulus[],
  start: number,
  step: number,
  steps: number,
): number[] {
  const offsets = circuit.nets.reduce(
    (list, net) => [...list, list[list.length - 1] + net.wire.groundCaps.length],
    [0],
  );
  const size = offsets[circuit.nets.length];
  const [g, c] = [0, 1].map(() => Array.from({ length: size }, () => new Float64Array(size)));
  circuit.nets.forEach(({ wire, sinks, driver }, net) => {
    const at = offsets[net];
    const half = (matrix: Matrix, a: number, b: number, value: number): void => {
      matrix[a][a] += value;
      matrix[a][b] -= value;
    };
    g[at][at] += 1 / driver.rise.resistance;
    wire.groundCaps.forEach((cap, k) => (c[at + k][at + k] += cap));
    for (const sink of sinks) c[at + sink.node][at + sink.node] += sink.load;
    for (const each of wire.couplings) half(c, at + each.node, offsets[each.farNet] + each.farNode, each.capacitance);
    for (const { from, to, resistance } of wire.resistors) {
      half(g, at + from, at + to, 1 / resistance);
      half(g, at + to, at + from, 1 / resistance);
    }
  });
  const inverse = invert(g.map((row, i) => row.map((value, j) => value + (1.5 * c[i][j]) / step)));
  let [before, now]: Float64Array[] = [new Float64Array(size), new Float64Array(size)];
  return Array.from({ length: steps }, (_, k) => {
    const currents = times(
      c,
      now.map((value, i) => (2 * value - 0.5 * before[i]) / step),
    );
    for (const { net, time, swing } of stimuli) {
      const { resistance, fastRamp } = circuit.nets[net].driver.rise;
      currents[offsets[net]] +=
        (swing * Math.min(1, Math.max(0, 0.5 + (start + k * step - time) / fastRamp))) / resistance;
    }
    [before, now] = [now, times(inverse, currents)];
    return now[node];
  });
}
