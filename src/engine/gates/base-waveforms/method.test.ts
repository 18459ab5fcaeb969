import { mean, range } from 'd3';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { noisyEdge, spiceOutputTime } from '../../../testing/noisy-edges';
import { TECHNOLOGIES } from '../../circuit/drawing/technology';
import { timingOf } from '../../circuit/sized-gates/timing';
import { EDGES } from '../../circuit/windows';
import type { Declined } from '../driver-model';
import type { GateOutput, NoisyEdge } from '../receiver/equivalent';
import { EQUIVALENT_METHODS } from '../receiver/equivalents';
import { receiverOutput } from '../receiver/output';
import { coveringMatrix, smallestCover } from './cover';
import { errorMatrix, type Candidate } from './errors';
import chosen from './measured/bases.json';
import pool from './measured/pool.json';
import { BASES, mapEdge } from './method';
import { mirrored, placed } from './shape';
import { WaveformTables } from './tables';

function answered<Result extends object>(result: Result | Declined) {
  if ('declined' in result) throw new Error(result.declined);
  return result;
}

const receiver = { technology: 'ptm65', size: 2, load: 6 };
const clean = pool.candidates[0] as Candidate;

describe('base waveforms', () => {
  it.each(EDGES)('map to themselves on a %s, however shifted and stretched', (edge) => {
    for (const base of BASES) {
      const noisy = mirrored(placed(base, { shift: -130, stretch: 47 }), edge);
      const mapping = answered(mapEdge({ edge, noisy, quiet: noisy, receiver }));
      expect(mapping.base).toBe(base);
      expect(mapping.arrival).toBeCloseTo(-130, 6);
      expect(mapping.slew).toBeCloseTo(47, 6);
    }
  });

  it('give a clean edge the delay of the simulated gate, at any preset, size and load', () => {
    const gates = fc.record({
      technology: fc.constantFrom(...TECHNOLOGIES.map(({ id }) => id)),
      size: fc.integer({ min: 1, max: 32 }),
      load: fc.integer({ min: 0, max: 500 }),
    });
    const tables = new WaveformTables([clean]);
    fc.assert(
      fc.property(gates, fc.constantFrom(...EDGES), fc.integer({ min: 5, max: 900 }), (gate, edge, stretch) => {
        const noisy = mirrored(placed(clean, { shift: 0, stretch }), edge);
        const { outputTime } = answered(receiverOutput(gate, noisy, edge));
        const { shift } = tables.propagate({ shape: clean, shift: 0, stretch }, edge, gate);
        expect(Math.abs(shift - outputTime)).toBeLessThan(0.01 * (stretch + Math.abs(outputTime)));
      }),
    );
  });

  it('carry an edge through a chain of gates by shift and stretch alone', () => {
    const gate = { technology: 'ptm65', size: 1, load: 4 * timingOf('ptm65').inputCapacitance };
    const tables = new WaveformTables(BASES);
    let carried = { shape: BASES[0], shift: 0, stretch: 60 };
    let simulated = { output: placed(BASES[0], carried), outputTime: 0 };
    for (const edge of range(4).map((stage) => (stage % 2 ? 'fall' : 'rise'))) {
      carried = tables.propagate(carried, edge, gate);
      simulated = answered(receiverOutput(gate, simulated.output, edge));
    }
    expect(Math.abs(carried.shift / simulated.outputTime - 1)).toBeLessThan(0.03);
  });

  it('decline an edge that never completes', () => {
    const noisy = { times: [0, 100], values: [0, 0.6] };
    expect(mapEdge({ edge: 'rise', noisy, quiet: noisy, receiver })).toEqual({
      declined: expect.stringContaining('never completes'),
    });
  });

  it('are the cover of the stored errors, which are those of the stored candidates', () => {
    const { rows } = smallestCover(coveringMatrix(pool.errors, chosen.tolerance));
    expect(BASES).toEqual(rows.map((row) => pool.candidates[row]));
    const some = range(0, pool.candidates.length, 23);
    errorMatrix(some.map((at) => pool.candidates[at] as Candidate)).forEach((row, i) =>
      row.forEach((error, j) =>
        expect(Math.min(pool.counts.length, Math.ceil(error))).toBe(pool.errors[some[i]][some[j]]),
      ),
    );
  });
});

// The mean over every edge is left to `npm run figures -- receivers`: among so few, one dip that switches the gate back decides it.
describe('against transistors in ngspice', () => {
  const edges = range(24).map(noisyEdge);
  const spice = new Map<NoisyEdge, number>();
  const errors = (predict: (edge: NoisyEdge) => GateOutput | Declined, among = edges) =>
    among.map((edge) => Math.abs(answered(predict(edge)).outputTime - Number(spice.get(edge))));

  beforeAll(async () => {
    for (const edge of edges) spice.set(edge, await spiceOutputTime(edge));
  }, 120_000);

  it('the nonlinear receiver is within 1 ps on every edge', () => {
    expect(edges.some(({ crossings }) => crossings > 1)).toBe(true);
    expect(Math.max(...errors(({ receiver, noisy, edge }) => receiverOutput(receiver, noisy, edge)))).toBeLessThan(1);
  });

  it('base waveforms average under 3 ps on edges that cross once', () => {
    const once = edges.filter(({ crossings }) => crossings === 1);
    expect(mean(errors((edge) => mapEdge(edge), once))).toBeLessThan(3);
  });
});

describe('against the nonlinear receiver', () => {
  it('the best method has at most a third of p1’s mean error on 200 edges', { timeout: 120_000 }, () => {
    const edges = range(200).map(noisyEdge);
    const wanted = edges.map(({ receiver, noisy, edge }) => answered(receiverOutput(receiver, noisy, edge)).outputTime);
    // WLS5 declines some of these edges.
    const methods = EQUIVALENT_METHODS.filter(({ id }) => id !== 'wls5');
    const means = methods.map(({ fit }) =>
      Number(mean(edges, (edge, at) => Math.abs(answered(fit(edge)).outputTime - wanted[at]))),
    );
    expect(Math.min(...means)).toBeLessThan(means[methods.findIndex(({ id }) => id === 'p1')] / 3);
  });
});
