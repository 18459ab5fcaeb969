import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import { EDGES } from '../../circuit/windows';
import { evenlySpaced } from '../../waveforms/delay-curve';
import { ramp, valueAt } from '../simulator/signal';
import { gateResponse } from '../simulator/simulate';
import { EQUIVALENT_METHODS } from './equivalents';
import { equivalentWaveform } from './hashimoto';
import { hybrid, leastSquares, sensitivity, timeWeighted } from './lines';
import { receiverOutput } from './output';
import { energy, p1, p2 } from './points';
import { trackingFit } from './tracking';

const receiver = { technology: 'ptm130', size: 1, load: 6 };
const STRAIGHT_METHODS = [p1, p2, leastSquares, energy, timeWeighted, sensitivity, hybrid];

const quiet = ramp(0, 1, 50, 100);
/** Crosses 50% at 50, 70 and 100 ps. */
const dipped = { times: [0, 60, 80, 120, 160], values: [0, 0.6, 0.4, 0.6, 1] };

const turned = (signal, edge) => (edge === 'rise' ? signal : { ...signal, values: signal.values.map((v) => 1 - v) });
const edgeOf = (noisy, clean = quiet, edge = 'rise', gate = receiver) => ({
  edge,
  noisy: turned(noisy, edge),
  quiet: turned(clean, edge),
  receiver: gate,
});

function answered(result) {
  if ('declined' in result) throw new Error(result.declined);
  return result;
}

/** Equation 3 of Hashimoto's paper. */
function tailed(time, start, t12) {
  if (time <= start + 3 * t12) return Math.max(0, (0.2 * (time - start)) / t12);
  return 1 - 0.4 * Math.exp(-(time - 3 * t12 - start) / (2 * t12));
}

describe.each(EDGES)('a clean edge that goes the %s way', (edge) => {
  it.each(STRAIGHT_METHODS)('is its own equivalent under $id, if it is straight', (method) => {
    const fit = answered(method.fit(edgeOf(quiet, quiet, edge)));
    expect(fit.arrival).toBeCloseTo(50, 6);
    expect(fit.slew).toBeCloseTo(60, 6);
    expect(fit.outputTime).toBeCloseTo(answered(receiverOutput(receiver, turned(quiet, edge), edge)).outputTime, 2);
  });

  it.each([equivalentWaveform, trackingFit])(
    'is its own equivalent under $id, if it has Hashimoto’s shape',
    (method) => {
      const times = evenlySpaced(10, 410, 2001);
      const own = { times, values: times.map((time) => tailed(time, 10, 20)) };
      // The quiet edge is where the search starts, so a different one makes it work.
      for (const clean of [own, quiet]) {
        const fit = answered(method.fit(edgeOf(own, clean, edge)));
        expect(fit.arrival).toBeCloseTo(60, 2);
        expect(fit.slew).toBeCloseTo(40 + 40 * Math.LN2, 1);
      }
    },
  );

  it.each(EQUIVALENT_METHODS)('from a real gate has nearly its own output under $id', (method) => {
    const { times, sink } = gateResponse(receiver, 30, turned(ramp(1, 0, 0, 50), edge));
    const real = { times, values: sink };
    const fit = answered(method.fit({ edge, noisy: real, quiet: real, receiver }));
    const { outputTime } = answered(receiverOutput(receiver, real, edge));
    // An unweighted line is drawn late by the long tail, which the gate never waits for.
    const share = method === leastSquares ? 0.06 : 0.04;
    expect(Math.abs(fit.outputTime - outputTime)).toBeLessThan(share * fit.slew);
  });
});

describe('closed forms', () => {
  it('pins P1, P2 and E4 to the last crossing, with their own slopes', () => {
    const area = 20 * 0.45 + 40 * 0.2;
    const slews = [60, (0.6 * (150 - 10)) / 0.8, 0.6 * 8 * area];
    [p1, p2, energy].forEach((method, k) => {
      const fit = answered(method.fit(edgeOf(dipped)));
      expect(fit.arrival).toBeCloseTo(100, 9);
      expect(fit.slew).toBeCloseTo(slews[k], 6);
    });
  });

  it('finds the regression line of an exponential', () => {
    const times = evenlySpaced(0, 400, 2001);
    const fit = answered(leastSquares.fit(edgeOf({ times, values: times.map((time) => 1 - Math.exp(-time / 40)) })));
    const [span, middle] = [40 * Math.log(9), -20 * Math.log(0.09)];
    const slope = (12 * 40 * (span / 2 - 0.8 * 40)) / span ** 3;
    expect(fit.slew).toBeCloseTo(0.6 / slope, 2);
    expect(fit.arrival).toBeCloseTo(middle + (0.5 - (1 - (0.8 * 40) / span)) / slope, 2);
  });

  it('lets the hybrid choose by the number of crossings', () => {
    const once = { times: [0, 40, 90, 140], values: [0, 0.4, 0.45, 1] };
    expect(hybrid.fit(edgeOf(once))).toEqual(energy.fit(edgeOf(once)));
    expect(hybrid.fit(edgeOf(dipped))).toEqual(sensitivity.fit(edgeOf(dipped)));
  });
});

describe('the weighted fits', () => {
  const bent = { times: [0, 30, 45, 60, 115], values: [0, 0.3, 0.33, 0.5, 1] };

  it('reach the least of Hashimoto’s integral that a grid finds', () => {
    const { weighting, arrival, slew } = answered(equivalentWaveform.fit(edgeOf(bent)));
    const times = evenlySpaced(weighting.times[0], weighting.times.at(-1), 300);
    const misfit = (middle, t12) =>
      times.reduce((sum, time) => {
        const gap = tailed(time, middle - 2.5 * t12, t12) - valueAt(bent.times, bent.values, time);
        return sum + valueAt(weighting.times, weighting.values, time) * gap ** 2;
      }, 0);
    const grid = evenlySpaced(40, 80, 41).flatMap((middle) =>
      evenlySpaced(10, 40, 31).map((t12) => misfit(middle, t12)),
    );
    expect(misfit(arrival, slew / (2 + 2 * Math.LN2))).toBeLessThanOrEqual(Math.min(...grid));
  });

  it('leave a dip out of Hashimoto’s range once the transition is over', () => {
    const late = { times: [0, 100, 300, 310, 320], values: [0, 1, 1, 0.45, 1] };
    const [fit, clean] = [late, quiet].map((noisy) => answered(equivalentWaveform.fit(edgeOf(noisy))));
    expect(fit.weighting.times.at(-1) - clean.weighting.times.at(-1)).toBeCloseTo(10, 0);
    expect(fit.arrival).toBeCloseTo(clean.arrival, 1);
  });

  it('keep WLS5 blind to noise after the quiet edge, which SDP sees', () => {
    const late = { times: [0, 100, 120, 150, 180], values: [0, 1, 1, 0.45, 1] };
    expect(answered(timeWeighted.fit(edgeOf(late)))).toMatchObject({
      arrival: expect.closeTo(50, 6),
      slew: expect.closeTo(60, 6),
    });
    expect(answered(sensitivity.fit(edgeOf(late))).slew).toBeGreaterThan(70);
  });

  it('weight WLS5 by the quiet edge’s gain at each moment, whatever the noise', () => {
    const [noisy, clean] = [bent, quiet].map((input) => answered(timeWeighted.fit(edgeOf(input))).weighting);
    for (const time of evenlySpaced(12, 88, 20))
      expect(valueAt(noisy.times, noisy.values, time)).toBeCloseTo(valueAt(clean.times, clean.values, time), 1);
  });

  it('decline WLS5 where the output does not overlap its input', () => {
    const fast = ramp(0, 1, 5, 10);
    expect(timeWeighted.fit(edgeOf(fast, fast, 'rise', { ...receiver, load: 300 }))).toHaveProperty('declined');
  });

  it('shift an output that does not overlap its input, and keep a clean edge where it is', () => {
    const fast = ramp(0, 1, 5, 10);
    const fit = answered(sensitivity.fit(edgeOf(fast, fast, 'rise', { ...receiver, load: 300 })));
    expect(fit.note).toMatch(/do not overlap/);
    expect([fit.arrival, fit.slew]).toEqual([expect.closeTo(5, 6), expect.closeTo(6, 6)]);
    expect(answered(sensitivity.fit(edgeOf(quiet))).note).toBeUndefined();
  });

  it.each([equivalentWaveform, sensitivity])('hold back the start of $id on an input that lingers', (method) => {
    const lingering = { times: [0, 60, 100, 600, 650], values: [0, 0.6, 0.52, 0.48, 1] };
    const fit = answered(method.fit(edgeOf(lingering)));
    expect(fit.note).toMatch(/held back/);
    expect(fit.waveform.times[0]).toBeCloseTo(10 - 40, 6);
  });
});

it.each([
  ['passes over a dip that the gate rejects', [300, 305, 310], 0.4, false],
  ['starts again after a dip that the gate passes on', [300, 380, 480], 0, true],
])('the tracking fit %s', (_, dip, lowest, restarts) => {
  const noisy = { times: [0, 100, ...dip], values: [0, 1, 1, lowest, 1] };
  const fit = answered(trackingFit.fit(edgeOf(noisy)));
  expect(fit.arrival > dip[1]).toBe(restarts);
  expect(Math.abs(fit.outputTime - answered(receiverOutput(receiver, noisy, 'rise')).outputTime)).toBeLessThan(3);
});

describe.each(EQUIVALENT_METHODS)('$id', (method) => {
  it('moves with its input', () => {
    const before = answered(method.fit(edgeOf(dipped)));
    const moved = (signal, by) => ({ ...signal, times: signal.times.map((time) => time + by) });
    fc.assert(
      fc.property(fc.integer({ min: -100_000, max: 100_000 }), (by) => {
        const after = answered(method.fit(edgeOf(moved(dipped, by), moved(quiet, by))));
        expect(after.arrival - by).toBeCloseTo(before.arrival, 2);
        expect(after.slew).toBeCloseTo(before.slew, 2);
        expect(after.outputTime - by).toBeCloseTo(before.outputTime, 1);
      }),
      { numRuns: 8 },
    );
  });

  it.each(EDGES)('gives a message for a %s that never completes', (edge) => {
    for (const last of [0, 0.4, 0.7]) {
      const stalled = { times: [0, 70, 200], values: [0, 0.7, last] };
      expect(method.fit(edgeOf(stalled, quiet, edge))).toEqual({ declined: expect.stringMatching(/never completes/) });
    }
  });
});
