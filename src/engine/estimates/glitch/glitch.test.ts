import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { randomCircuit } from '../../../testing/random-circuit';
import { NEVER } from '../../circuit/windows';
import { coupledNet } from '../coupled-net';
import { lines, subjectOf, valueOf } from '../test-support';
import { chargeSharing } from './charge-sharing';
import { devgan } from './devgan';
import { kuhlmann } from './kuhlmann';
import { lumped } from './lumped';
import { GLITCH_METHODS } from './methods';
import { GLITCH } from './question';
import { twoPi, twoPiPulses } from './two-pi';
import { twoPole, twoPolePulses } from './two-pole';

const exact = (subject) => valueOf(GLITCH.reference(subject));
const ratio = (method, subject) => valueOf(method.answer(subject)) / exact(subject);
const pair = (victim, aggressor, sections = 0) => subjectOf(lines([victim, aggressor], sections));
const VICTIM = { driver: 2, ramp: 50, ground: 12 };
const IDEAL = { driver: 0, ramp: 40, ground: 5, coupling: 20 };

describe('limiting cases', () => {
  it('charge sharing is exact for a step, and gives the 62.5% of Dartu’s divider', () => {
    const subject = pair(VICTIM, { ...IDEAL, ramp: 0 });
    expect(valueOf(chargeSharing.answer(subject))).toBeCloseTo(0.625, 12);
    expect(ratio(chargeSharing, subject)).toBeCloseTo(1, 3);
  });

  it.each([lumped, kuhlmann])('$id is exact for one node beside ideal ramps', (method) => {
    const subject = subjectOf(lines([VICTIM, IDEAL, { ...IDEAL, ramp: 150, coupling: 4 }]));
    expect(ratio(method, subject)).toBeCloseTo(1, 4);
  });

  it.each([devgan, kuhlmann])('$id is exact for a slow ramp on a resistive line', (method) => {
    const subject = pair({ ...VICTIM, wire: 3 }, { ...IDEAL, driver: 1, wire: 2, ramp: 20_000 }, 8);
    expect(valueOf(method.answer(subject))).toBeCloseTo(((2 + 3 / 2) * 20) / 20_000, 9);
    expect(ratio(method, subject)).toBeCloseTo(1, 3);
  });

  it('Kuhlmann’s pole is the mean time of the exact impulse response’s integral, also with loops', () => {
    for (let seed = 0; seed < 10; seed++) {
      const subject = subjectOf(randomCircuit(seed, { nets: 2, extraCouplings: 4, loopChance: 0.5 }));
      const { modes, ramp } = subject.victim.model.response(0, 'rise', 'glitch').pulses[0];
      const { timeConstants: taus, residues } = modes;
      const moment = (power) => taus.reduce((sum, tau, k) => sum - residues[taus.length + k] * tau ** power, 0);
      const expected = (moment(1) / ramp) * (1 - Math.exp((-ramp * moment(1)) / moment(2)));
      expect(valueOf(kuhlmann.answer(subject)) / expected).toBeCloseTo(1, 3);
    }
  });
});

describe('Devgan’s bound', () => {
  it('is above the exact glitch on random trees with one aggressor', () => {
    fc.assert(
      fc.property(fc.nat(), fc.integer({ min: 0, max: 8 }), (seed, extraCouplings) => {
        const subject = subjectOf(randomCircuit(seed, { nets: 2, nodes: 12, extraCouplings, loopChance: 0 }));
        expect(ratio(devgan, subject)).toBeGreaterThan(1 - 1e-4);
      }),
      { numRuns: 300 },
    );
  });

  it('says when it exceeds the supply', () => {
    expect(devgan.answer(pair(VICTIM, { ...IDEAL, ramp: 10 }))).toEqual({ value: 4, note: expect.any(String) });
  });
});

describe('the two-pole line', () => {
  it('has the exact shape, peak and peak time for two equal lumped nets', () => {
    const net = { driver: 2, ramp: 30, ground: 10, load: 4, coupling: 9 };
    const subject = pair(net, net);
    const pulse = twoPolePulses(coupledNet(subject), subject.victim.model.setup('rise', 'glitch'))(0);
    const [truth] = subject.victim.model.response(0, 'rise', 'glitch').pulses;
    expect(pulse.peak).toBeCloseTo(truth.turns.peak, 5);
    expect(pulse.peakTime).toBeCloseTo(truth.turns.peakTime, 2);
    for (const time of [-20, 0, 15, 60, 200]) expect(pulse.at(time)).toBeCloseTo(truth.at(time), 5);
  });

  it.each([0.2, 1])('is within 3% for two equal lines of %d kΩ behind 1 kΩ', (wire) => {
    const line = { driver: 1, ramp: 80, ground: 30, load: 5, coupling: 25, wire };
    expect(Math.abs(ratio(twoPole, pair(line, line, 20)) - 1)).toBeLessThan(0.03);
    expect(twoPole.answer(pair(line, line, 20))).not.toHaveProperty('note');
  });

  it('is 3.2% off where the wire has five times the driver’s resistance, as the manual says', () => {
    const line = { driver: 1, ramp: 80, ground: 30, load: 5, coupling: 25, wire: 5 };
    expect(Math.abs(ratio(twoPole, pair(line, line, 20)) - 1)).toBeCloseTo(0.032, 3);
  });

  it('loses accuracy as the wire outweighs the driver and its higher modes matter', () => {
    const errors = [0.05, 1, 5].map((wire) => {
      const line = { driver: 1, ramp: 80, ground: 30, load: 5, coupling: 25, wire };
      return Math.abs(ratio(twoPole, pair(line, line, 20)) - 1);
    });
    expect(errors).toEqual(errors.toSorted((a, b) => a - b));
  });

  it('says when the two nets are unlike', () => {
    expect(twoPole.answer(pair(VICTIM, IDEAL))).toHaveProperty('note');
  });
});

describe('the 2-π model', () => {
  it('is exact where a weakly coupled aggressor is a true exponential', () => {
    expect(ratio(twoPi, pair(VICTIM, { driver: 1, ramp: 0, ground: 40, coupling: 0.05 }))).toBeCloseTo(1, 3);
  });

  it('peaks at t_x / (e t_v) when its time constants meet', () => {
    const net = { driver: 2, ramp: 0, ground: 10, coupling: 5 };
    expect(valueOf(twoPi.answer(pair(net, net)))).toBeCloseTo(10 / (30 * Math.E), 5);
  });

  it('peaks lower and later as the aggressor’s wire degrades its slew', () => {
    const [sharp, degraded] = [0, 4].map((wire) => {
      const subject = pair(VICTIM, { ...IDEAL, driver: 0.5, wire }, 6);
      return twoPiPulses(coupledNet(subject), subject.victim.model.setup('rise', 'glitch'))(0);
    });
    expect(degraded.peak).toBeLessThan(0.8 * sharp.peak);
    expect(degraded.peakTime).toBeGreaterThan(sharp.peakTime);
  });
});

describe.each(GLITCH_METHODS)('$id', (method) => {
  it('counts a constant neighbour as load only, and disregards windows', () => {
    const constant = subjectOf(lines([VICTIM, IDEAL, { ...IDEAL, coupling: 7, window: NEVER }]));
    const grounded = pair({ ...VICTIM, ground: 19 }, { ...IDEAL, window: { early: 900, late: 900 } });
    expect(valueOf(method.answer(constant))).toBeCloseTo(valueOf(method.answer(grounded)), 9);
    expect(exact(constant)).toBeCloseTo(exact(grounded), 4);
    expect(method.answer(subjectOf(lines([VICTIM])))).toEqual({ value: 0 });
  });

  it('gives a number for ideal drivers and steps', () => {
    const ideal = { driver: 0, ramp: 0, ground: 0, coupling: 1 };
    expect(valueOf(method.answer(pair(ideal, ideal)))).toBeGreaterThanOrEqual(0);
  });
});

it.each([lumped, kuhlmann, twoPole, twoPi])('the overlay of $id peaks at time 0 with its value', (method) => {
  fc.assert(
    fc.property(fc.nat(), (seed) => {
      const answer = method.answer(subjectOf(randomCircuit(seed, { nets: 5 })));
      const points = 'value' in answer ? (answer.overlay?.().points ?? []) : [];
      const [time, height] = points.reduce((best, point) => (point[1] > best[1] ? point : best));
      expect(time).toBeCloseTo(0, 9);
      expect(height).toBeCloseTo(valueOf(answer), 9);
    }),
    { numRuns: 20 },
  );
});
