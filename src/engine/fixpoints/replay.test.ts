import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomCircuit } from '../../testing/random-circuit';
import { symmetricDriver } from '../circuit/circuit';
import { setOriginal } from '../circuit/variants';
import { waveformModel } from '../windows/models/waveform';
import { RoutedVictim } from '../windows/routed-noise';
import { SAME_ANSWER, WindowSolver } from './iteration';
import { replaying } from './replay';

// A spy would record every call, which is many times slower.
let searches = 0;
const { change } = RoutedVictim.prototype;
RoutedVictim.prototype.change = function (...args) {
  searches++;
  return change.apply(this, args);
};

/** Replays the run of `before` for `nets`, and solves a copy that shares nothing with either. */
function afterEdit(before, nets) {
  const solver = new WindowSolver(before, waveformModel);
  const states = [];
  const old = solver.solve('least', (arrivals) => states.push(arrivals.copy())).arrivals;
  const edited = { ...before, nets };
  setOriginal(edited, before);
  const next = new WindowSolver(edited, waveformModel);
  searches = 0;
  const replayed = next.solve('least', undefined, replaying(next, { solver, states: [...states, old] }));
  const searched = searches;
  const fresh = new WindowSolver(structuredClone(edited), waveformModel).solve('least');
  const share = searched / (searches - searched);
  return { replayed, fresh: fresh.arrivals, share };
}

const moved = ({ early, late }, by) => ({ early: early + by, late: late + by });
const EDITS = {
  driver: (net, by) => ({ ...net, driver: symmetricDriver(2 ** by * net.driver.rise.resistance, 60 + 50 * by) }),
  load: (net, by) => ({ ...net, sinks: net.sinks.map((sink) => ({ ...sink, load: 10 + 9 * by })) }),
  time: (net, by) => ({ ...net, input: { rise: moved(net.input.rise, 150 * by), fall: moved(net.input.fall, by) } }),
};

it('ends where a fresh iteration does, after any edit', () => {
  const cases = fc.record({
    seed: fc.nat(),
    period: fc.constantFrom(null, 700, 2500),
    net: fc.nat(13),
    kind: fc.constantFrom(...Object.keys(EDITS)),
    by: fc.double({ min: -1, max: 1, noNaN: true }),
  });
  fc.assert(
    fc.property(cases, ({ seed, period, net, kind, by }) => {
      const drawn = randomCircuit(seed, { nets: 14, gateChance: 0.6, spread: 600 });
      const before = { ...drawn, routed: true, timebases: [{ name: 'clock', period }] };
      const { replayed, fresh } = afterEdit(before, before.nets.with(net, EDITS[kind](before.nets[net], by)));
      expect(replayed.status).toBe('converged');
      expect(replayed.arrivals.distanceTo(fresh)).toBeLessThan(SAME_ANSWER);
    }),
    { numRuns: 150 },
  );
});

it('searches only where the edit reaches', () => {
  const [one, other] = [1, 2].map((seed) => randomCircuit(seed, { nets: 10, gateChance: 0.5 }));
  const apart = other.nets.map((net) => ({
    ...net,
    wire: { ...net.wire, couplings: net.wire.couplings.map((each) => ({ ...each, farNet: each.farNet + 10 })) },
    arcs: net.arcs.map((arc) => ({ ...arc, fromNet: arc.fromNet + 10 })),
  }));
  const before = { ...one, routed: true, nets: [...one.nets, ...apart] };
  expect(afterEdit(before, [...before.nets]).share).toBe(0);
  expect(afterEdit(before, before.nets.with(0, EDITS.driver(before.nets[0], 1))).share).toBeLessThan(0.65);
});
