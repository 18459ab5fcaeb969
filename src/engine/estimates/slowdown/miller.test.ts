import { describe, expect, it } from 'vitest';
import { randomCircuit } from '../../../testing/random-circuit';
import { coupledNet } from '../coupled-net';
import { lines, subjectOf, valueOf } from '../test-support';
import { loadOf, withMillerFactor } from './admittance';
import { millerChange, millerStep } from './miller';
import { gateEdge, piLoad } from './pi-gate';

describe('the π load', () => {
  it('of a uniform line is C/6, 12R/25 and 5C/6', () => {
    const line = coupledNet(subjectOf(lines([{ driver: 1, ramp: 10, ground: 6, wire: 25 }], 200)));
    const close = (value) => expect.closeTo(value, 2);
    expect(piLoad(loadOf(line).quiet)).toEqual({ near: close(1), resistance: close(12), far: close(5) });
  });

  it.each([0, 1])('follows one capacitor exactly, with a loop chance of %d', (loopChance) => {
    for (let seed = 0; seed < 10; seed++) {
      const net = coupledNet(subjectOf(randomCircuit(seed, { nets: 2, nodes: 9, loopChance })));
      const load = loadOf(net);
      net.caps.forEach((capacitance, node) => {
        const predicted = withMillerFactor(load.quiet, load.sensitivity([{ node, capacitance: 4 }]), 1.75);
        const changed = { ...net, caps: net.caps.with(node, capacitance + 3), capacitance: net.capacitance + 3 };
        loadOf(changed).quiet.forEach((y, order) => expect(predicted[order] / y).toBeCloseTo(1, 9));
      });
    }
  });

  it('gives the exact solver’s delay at the gate', () => {
    const circuit = lines([{ driver: 1.5, ramp: 40, ground: 16, wire: 2 }], 1);
    const nets = [{ ...circuit.nets[0], sinks: [{ pin: 'gate:A', node: 0, load: 0 }] }];
    const { quietDelay } = subjectOf({ ...circuit, nets }).victim.model.response(0, 'rise', 'slowdown');
    expect(gateEdge(1.5, 40, { near: 8, resistance: 2, far: 8 }).delay).toBeCloseTo(quietDelay, 3);
  });
});

describe('the Miller method', () => {
  const slow = { driver: 1, ramp: 4000, ground: 20, coupling: 8, wire: 0.5 };
  const [longest, shortest] = [millerChange('slowdown'), millerChange('speedup')];
  const secondRound = (aggressorRamp, side = 1) => {
    const subject = subjectOf(lines([slow, { ...slow, ramp: aggressorRamp }], 10));
    const step = millerStep(coupledNet(subject), subject.victim.model.setup('rise', 'slowdown'), [0], side);
    return step(step());
  };

  it.each([
    [2000, 2],
    [4000, 2],
    [16_000, 1.25],
  ])('against a ramp of %d ps has the factor %d, and the parts of slow ramps', (ramp, factor) => {
    const { factors, gate, wire, noise } = secondRound(ramp);
    expect(factors[0]).toBeCloseTo(factor, 3);
    expect(gate).toBeCloseTo(8 * (factor - 1), 2);
    expect(wire).toBeCloseTo((0.5 / 2) * 8 * (factor - 1), 2);
    expect(noise).toBeCloseTo((8 / ramp) * 4000, 2);
  });

  it.each([
    [2000, 0],
    [4000, 0],
    [16_000, 0.75],
  ])('beside a like ramp of %d ps has the factor %d of equations 1 and 2', (ramp, factor) => {
    const { factors, gate, noise } = secondRound(ramp, -1);
    expect(factors[0]).toBeCloseTo(factor, 3);
    expect(gate).toBeCloseTo(8 * (factor - 1), 2);
    expect(noise).toBeCloseTo((-8 / ramp) * 4000, 2);
  });

  it('adds the three parts', () => {
    expect(valueOf(shortest(subjectOf(lines([slow, slow], 10))))).toBeCloseTo(-8 - 2 - 8, 2);
    expect(valueOf(longest(subjectOf(lines([slow, slow], 10))))).toBeCloseTo(8 + 2 + 8, 2);
  });

  it('falls back to one capacitor, and says so, only where the π has a negative element', () => {
    // Behind one resistor, doubling many capacitors without their products asks for a far one of 9/8 of the total.
    const line = { ...slow, ground: 0, coupling: 30, wire: 0.001 };
    const circuit = lines([line, line], 40);
    const [victim] = circuit.nets;
    const resistors = victim.wire.resistors.with(0, { from: 0, to: 1, resistance: 1 });
    const nets = circuit.nets.with(0, { ...victim, wire: { ...victim.wire, resistors } });
    expect(longest(subjectOf({ ...circuit, nets }))).toEqual({
      value: expect.closeTo(30 + (30 * 79) / 80 + 30, 1),
      note: expect.stringContaining('First-order'),
    });
    expect(longest(subjectOf(circuit))).toMatchObject({ note: expect.not.stringContaining('First-order') });
  });
});
