import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomCircuit } from '../../../testing/random-circuit';
import { ANY_TIME } from '../../circuit/circuit';
import { eitherEdge, NEVER, NEVER_SWITCHES } from '../../circuit/windows';
import { WindowSolver } from '../../fixpoints/iteration';
import { SLOT } from '../arrivals';
import { couplingTable, delayOf } from '../coupling-table';
import { launchOf } from '../launch';
import { leadOf } from './lead';
import { findModel } from './models';
import { OVERLAP_MODELS } from './overlap-models';

const ramp = (t) => Math.min(1, Math.max(0, t / 50));
const step = (t) => (t >= 0 ? 1 : 0);

/** The paper's weights for the late and the early edge of i. */
const oneSided = (theta) => (i, j) => [theta(i.late - j.early), theta(j.late - i.early)];
const EQUATIONS = {
  'theta-step': oneSided(step),
  theta: oneSided(ramp),
  'theta-driver': oneSided(ramp),
  'theta-two-sided': (i, j) => [
    ramp(i.late - j.early) - ramp(i.late - j.late),
    ramp(j.late - i.early) - ramp(j.early - i.early),
  ],
};

it.each(Object.keys(EQUATIONS))('%s follows its equations', (id) => {
  fc.assert(
    fc.property(fc.nat(), fc.constantFrom('least', 'greatest'), (seed, start) => {
      const circuit = randomCircuit(seed, { nets: 4, gateChance: 0.5, extraCouplings: 2 });
      const solver = new WindowSolver(circuit, findModel(id));
      const state = solver.bound(start);
      const table = couplingTable(circuit);
      const delay = (net, sink, falling, counted = -1) =>
        delayOf(
          table,
          net,
          sink,
          2 * falling,
          1,
          Float64Array.from({ length: 4 }, (_, k) => Number(k === counted)),
        );
      const windowOf = (net) => {
        if (id !== 'theta-driver') return eitherEdge(state.ofNet(net));
        const { rise, fall } = launchOf(circuit, net, state);
        const ends = (end) =>
          circuit.nets[net].sinks.flatMap((_, sink) => [
            rise[end] + delay(net, sink, 0),
            fall[end] + delay(net, sink, 1),
          ]);
        return { early: Math.min(...ends('early')), late: Math.max(...ends('late')) };
      };
      circuit.nets.forEach((_, net) => {
        const { rise } = launchOf(circuit, net, state);
        const quiet = delay(net, 0, 0);
        let [x, y] = [rise.late + quiet, rise.early + quiet];
        table.neighbour.subarray(table.firstLink[net], table.firstLink[net + 1]).forEach((other, k) => {
          if (windowOf(other).early > windowOf(other).late || rise.early > rise.late) return;
          const [late, early] = EQUATIONS[id](windowOf(net), windowOf(other));
          x += late * (delay(net, 0, 0, k) - quiet);
          y -= early * (delay(net, 0, 0, k) - quiet);
        });
        solver.evaluator.evaluate(net, state, 'windows', solver.slots);
        expect(solver.slots[0]).toBeCloseTo(y, 6);
        expect(solver.slots[1]).toBeCloseTo(x, 6);
      });
    }),
    { numRuns: 30 },
  );
});

it('counts an earlier cycle only while it lasts into the window', () => {
  const first = { early: 0, late: 10 };
  expect(leadOf(first, { early: 50, late: 90 }, 100)).toBe(-40);
  expect(leadOf(first, { early: 50, late: 105 }, 100)).toBe(60);
  expect(leadOf(first, NEVER, 'unrelated')).toBe(-Infinity);
});

describe.each(OVERLAP_MODELS)('$id', (model) => {
  const base = randomCircuit(1, { nets: 2, gateChance: 0, extraCouplings: 1 });
  const during = (early, late) => ({ rise: { early, late }, fall: { early, late } });
  const solve = (aggressor, period = null) => {
    const nets = [
      { ...base.nets[0], input: during(0, 10) },
      { ...base.nets[1], ...aggressor },
    ];
    const circuit = { ...base, nets, timebases: base.timebases.map((each) => ({ ...each, period })) };
    const solver = new WindowSolver(circuit, model);
    const own = (arrivals) => [...arrivals.times.subarray(0, SLOT)].map((time) => time.toFixed(2));
    return [solver.bound('least'), solver.solve('greatest').arrivals, solver.bound('greatest')].map(own);
  };

  it('ignores a constant neighbour', () => {
    const [quiet, result] = solve({ input: NEVER_SWITCHES });
    expect(result).toEqual(quiet);
  });

  it('counts an untimed neighbour in full', () => {
    const [, result, always] = solve({ input: during(9000, 9000), timebase: ANY_TIME });
    expect(result).toEqual(always);
  });

  it.each([-1, 1])('meets a neighbour %i cycle away', (cycles) => {
    const [, result, always] = solve({ input: during(cycles * 1e5 - 5000, cycles * 1e5 + 5000) }, 1e5);
    expect(result).toEqual(always);
  });
});
