import fc from 'fast-check';
import { expect, it } from 'vitest';
import { randomCircuit } from '../../testing/random-circuit';
import { ANY_TIME } from '../circuit/circuit';
import { Arrivals } from './arrivals';
import { RoutedVictim } from './routed-noise';
import { Victim } from './victim';

const cases = fc.record({
  seed: fc.nat(),
  period: fc.constantFrom(null, 900, 2500),
  untimed: fc.constantFrom(-1, -1, 0, 2),
  load: fc.constantFrom(2, 40),
  effect: fc.constantFrom('slowdown', 'speedup'),
});

function victims({ seed, period, untimed, load }) {
  const base = randomCircuit(seed, { nets: 6, extraCouplings: 0, spread: 500 });
  const nets = base.nets.map((net, index) => ({
    ...net,
    sinks: [{ ...net.sinks[0], load }],
    timebase: index === untimed ? ANY_TIME : 0,
  }));
  const circuit = { ...base, nets, routed: true, timebases: [{ name: 'clock', period }] };
  const arrivals = Arrivals.empty(circuit);
  return {
    exact: new Victim(circuit, 0, arrivals),
    fast: new RoutedVictim(circuit, 0, arrivals),
    always: new RoutedVictim(circuit, 0, null),
  };
}

it('agrees with the exact search, for single, repeating and untimed windows', () => {
  fc.assert(
    fc.property(cases, (setup) => {
      const { exact, fast } = victims(setup);
      const { quiet, quietDelay } = exact.model.response(0, 'rise', setup.effect);
      const expected = Math.max(exact.harm(0, 'rise', setup.effect), -quiet.ramp / 2 - quietDelay);
      const change = fast.change(0, 'rise', setup.effect, exact.launchFor('rise', setup.effect));
      expect(Math.abs(change - expected)).toBeLessThan(Math.max(0.25, 0.01 * Math.abs(expected)));
    }),
    { numRuns: 400 },
  );
});

it('never lets a later launch arrive sooner, nor exceeds its bound', () => {
  fc.assert(
    fc.property(cases, (setup) => {
      const { fast, always } = victims(setup);
      let before = -Infinity;
      for (let launch = -200; launch < 900; launch += 37) {
        const change = fast.change(0, 'rise', setup.effect, launch);
        expect(launch + change).toBeGreaterThan(before - 0.01);
        expect(Math.abs(change)).toBeLessThan(Math.abs(always.change(0, 'rise', setup.effect, launch)) + 0.01);
        before = launch + change;
      }
    }),
  );
});
