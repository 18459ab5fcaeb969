import { cross, range } from 'd3';
import { describe, expect, it } from 'vitest';
import { sizedCluster } from '../../../testing/sized-clusters';
import { lines, subjectOf } from '../../estimates/test-support';
import { buildCluster } from '../../waveforms/cluster';
import { evenlySpaced } from '../../waveforms/delay-curve';
import { EXACT } from '../../waveforms/precision';
import { reduce } from '../../waveforms/reduce';
import type { Declined } from '../driver-model';
import { arrivalOf } from '../driver-trials';
import { nonlinear } from '../nonlinear/model';
import { crossingTimes } from '../simulator/trial';
import { choi, predict, shortfallOf } from './choi';
import { CHOI_COEFFICIENTS } from './choi-coefficients';
import { delayLoss, trueWorst } from './choi-scoring';
import { coupledCeff } from './coupled-ceff';
import { dynamicNoise, dynamicProblem, synthesisedWorst } from './dynamic-noise';
import { effectiveSources } from './effective-loads';
import { halfSwingCurrent } from './gate-figures';
import { linear, linearHolding } from './linear';
import { CORRECTED_MODELS } from './models';
import { enlarged, noiseRatio, ratioAt } from './noise-ratio';
import { arrivalUnder, staticProblem, switchingProblem } from './superposition';

function given<Value extends object>(answer: Value | Declined) {
  if ('declined' in answer) throw new Error(answer.declined);
  return answer;
}

const victim = { driver: 2, ramp: 40, ground: 20 };
const aggressor = { driver: 0.5, ramp: 30, ground: 10, coupling: 6 };
const seeded = (count: number, stride = 1) => range(count).map((k) => sizedCluster(k * stride).subject);

describe.each(CORRECTED_MODELS)('$id', (model) => {
  it.each(['slowdown', 'speedup'] as const)('keeps to the windows, and its traces show its %s', (effect) => {
    for (const subject of seeded(8, 9)) {
      // Dynamic noise is held to this even where it would decline.
      const synthesised = model === dynamicNoise && effect === 'slowdown';
      const { value, trial, traces } = synthesised ? synthesisedWorst(subject) : given(model.worst(subject, effect));
      const { quiet, noisy } = traces();
      const shown = arrivalOf(noisy, effect) - arrivalOf(quiet, effect);
      expect(Math.abs(shown - value)).toBeLessThan(0.2 + 0.01 * Math.abs(value));
      trial.actors.slice(1).forEach(({ move }, k) => {
        if (typeof move === 'number') return;
        const { early, late } = subject.victim.aggressorLaunches[k][move.edge];
        expect(move.time).toBeGreaterThan(early - 1e-6);
        expect(move.time).toBeLessThan(late + 1e-6);
      });
    }
  });

  it('finds no change without an aggressor', () => {
    const subject = { ...subjectOf(lines([victim])), aggressor: -1 };
    expect(given(model.worst(subject, 'slowdown')).value).toBeCloseTo(0, 5);
    expect(model.atSkew(subject, 'slowdown', 'quiet')).toHaveProperty('declined');
  });

  it('finds no bound where noise alone crosses 50% at any time', () => {
    const subject = subjectOf(
      lines([
        { ...victim, driver: 20, ground: 2 },
        { ...aggressor, coupling: 30 },
      ]),
    );
    expect(given(model.worst(subject, 'slowdown')).value).toBe(Infinity);
  });
});

describe('linear drivers', () => {
  it('give the engine’s own answer, and less with a firmer hold', () => {
    for (const subject of seeded(8, 4)) {
      const exact = subject.victim.harm(0, subject.edge, 'slowdown');
      expect(given(linear.worst(subject, 'slowdown')).value).toBeCloseTo(exact, 5);
      expect(given(linearHolding.worst(subject, 'slowdown')).value).toBeLessThanOrEqual(exact);
    }
  });

  it('agree where one resistor both switches and holds', () => {
    const subject = subjectOf(lines([victim, aggressor]));
    expect(given(linearHolding.worst(subject, 'speedup')).value).toBeCloseTo(
      subject.victim.harm(0, 'rise', 'speedup'),
      5,
    );
  });
});

describe('coupled effective capacitance', () => {
  const pair = lines([victim, { ...victim, coupling: 8 }]);
  // A current source of one supply per kΩ.
  const gate = { resistance: 0.3, load: 28, crossings: (load: number) => [0.2 * load, 0.5 * load] as const };
  const loads = (sign: number) =>
    effectiveSources(
      [0, 1].map((member) => {
        const pin = reduce(buildCluster(pair, [0, 1]), [0.3, 0.3], member, 1, EXACT);
        return { member, gate, launch: 0, sign: member === 0 ? 1 : sign, pin };
      }),
    ).map(({ load }) => load);

  it('counts the coupling twice between mirrored edges, and not at all between equal ones', () => {
    for (const load of loads(-1)) expect(load).toBeCloseTo(20 + 2 * 8, 1);
    for (const load of loads(1)) expect(load).toBeCloseTo(20, 1);
  });

  it.each([20, 108, 142])('keeps late pulses that only touch 50% (seed %i)', (seed) => {
    const { subject } = sizedCluster(seed);
    const reference = given(nonlinear.worst(subject, 'slowdown')).value;
    expect(given(coupledCeff.worst(subject, 'slowdown')).value).toBeGreaterThan(reference / 2);
  });

  it('is nearer to the simulated slowdown than linear drivers', () => {
    const subjects = seeded(16, 4);
    const error = (model: typeof linear) =>
      subjects.reduce((sum, subject) => {
        const reference = given(nonlinear.worst(subject, 'slowdown')).value;
        return sum + Math.abs(given(model.worst(subject, 'slowdown')).value / reference - 1);
      }, 0);
    expect(error(coupledCeff)).toBeLessThan(error(linear));
  });
});

describe('dynamic noise', () => {
  it('has the closed-form region and ratio of one pole', () => {
    // Both sources are steps: the edge is 1 − exp(−t/τ) and the pulse is (Cc/C) exp(−t/τ).
    const circuit = lines([
      { driver: 2, ramp: 0, ground: 20 },
      { driver: 0, ramp: 0, ground: 1, coupling: 5 },
    ]);
    const { response, threats } = switchingProblem(subjectOf(circuit), 'slowdown');
    const [tau, height] = [50, 0.2];
    const ratio = noiseRatio(response.quiet, threats[0].pulse, 60);
    expect(ratio.from).toBeCloseTo(-tau * Math.log(0.9) - tau * Math.log(10), 1);
    expect(ratio.to).toBeCloseTo(tau * Math.log(10), 1);
    expect(ratio.peakSkew).toBeCloseTo(-tau * Math.log(0.5 - height), 1);
    expect(ratio.peak).toBeCloseTo(60 / (-tau * Math.log(1 - 2 * height)), 2);
    expect(ratioAt(ratio, (ratio.peakSkew + ratio.to) / 2)).toBeCloseTo((1 + ratio.peak) / 2);
  });

  it('is the static pulse outside the sensitive region', () => {
    const { subject } = sizedCluster(0);
    const { quiet, quietDelay, ratios } = dynamicProblem(subject);
    const skew = ratios[0].from - 1;
    const pulse = { wave: staticProblem(subject, 'slowdown').threats[0].pulse, time: skew, sign: 1 as const };
    const still = arrivalUnder({ wave: quiet, time: 0 }, [pulse], 'slowdown') - quietDelay;
    expect(given(dynamicNoise.atSkew(subject, 'slowdown', 'quiet'))(skew).value).toBeCloseTo(still, 4);
  });

  it('adds its pulses to the edge of the real gate', () => {
    for (const subject of seeded(4, 11)) {
      const [own, real] = [synthesisedWorst(subject), given(nonlinear.worst(subject, 'slowdown'))].map((outcome) => {
        const { times, sink } = outcome.traces().quiet;
        return [0.1, 0.5, 0.9].map((level) => crossingTimes(times, sink, level)[0]);
      });
      own.forEach((time, k) => expect(Math.abs(time - real[k])).toBeLessThan(0.01 * Math.abs(real[2] - real[0])));
    }
  });

  it('declines where the noise alone would flip the settled victim', () => {
    const { subject } = sizedCluster(4);
    expect(dynamicNoise.worst(subject, 'slowdown')).toEqual({ declined: expect.stringContaining('flip') });
  });

  it('enlarges a pulse in height alone', () => {
    const [{ pulse }] = switchingProblem(subjectOf(lines([victim, aggressor])), 'slowdown').threats;
    const { wave, time } = enlarged({ wave: pulse, time: 7, sign: 1 }, 0, 2.5);
    for (const at of [-5, 20, 90, 300]) expect(wave.at(at - time)).toBeCloseTo(2.5 * pulse.at(at - 7), 9);
  });

  it.each([4, 5, 6, 7, 20, 21])('matches a grid search over two skews (seed %i)', (seed) => {
    const { subject } = sizedCluster(seed);
    const { quiet, quietDelay, threats, ratios } = dynamicProblem(subject);
    const placed = (k: number, time: number) =>
      enlarged({ wave: threats[k].pulse, time, sign: 1 }, k, ratioAt(ratios[k], time));
    let best = { arrival: -Infinity, times: ratios.map(({ peakSkew }) => peakSkew) };
    // The maximum lies on the edge of a cliff, so the grid closes in on its best point.
    for (const share of [1, 0.1]) {
      const [first, second] = threats.map(({ direct: [{ early, late }] }, k) => {
        const reach = share * (ratios[k].to - ratios[k].from);
        return evenlySpaced(Math.max(early, best.times[k] - reach), Math.min(late, best.times[k] + reach), 40);
      });
      for (const times of cross(first, second)) {
        const arrival = arrivalUnder(
          { wave: quiet, time: 0 },
          times.map((time, k) => placed(k, time)),
          'slowdown',
        );
        if (arrival > best.arrival) best = { arrival, times };
      }
    }
    const grid = best.arrival - quietDelay;
    const { value } = synthesisedWorst(subject);
    expect(value).toBeGreaterThan(grid - 0.01);
    expect(value).toBeLessThan(1.1 * grid);
  });

  it('takes as long as the simulated gate to replace the charge of a fast aggressor', () => {
    const subject = subjectOf(
      lines([
        { driver: 5, ramp: 20, ground: 40 },
        { driver: 0.2, ramp: 10, ground: 5, coupling: 8 },
      ]),
    );
    const chargeTime = 8 / halfSwingCurrent(subject.victim.circuit, 0, 'rise');
    expect(given(nonlinear.worst(subject, 'slowdown')).value / chargeTime).toBeCloseTo(1, 0.5);
  });
});

describe('Choi’s formula', () => {
  it('is within 5% of the worst delay for nine held-out clusters in ten', () => {
    const losses = seeded(64).flatMap((subject) => {
      const worst = trueWorst(subject, 'slowdown');
      return worst ? delayLoss(worst, given(choi.worst(subject, 'slowdown')).value) : [];
    });
    expect(losses.length).toBeGreaterThan(60);
    expect(losses.filter((loss) => loss <= 0.05).length / losses.length).toBeGreaterThan(0.9);
  });

  it('trusts the linear optimum, and says which way to move from either side of it', () => {
    const subject = subjectOf(
      lines([
        { ...victim, ramp: 200 },
        { ...aggressor, ramp: 120 },
      ]),
    );
    const { move } = given(linear.worst(subject, 'slowdown')).trial.actors[1];
    const worst = typeof move === 'number' ? NaN : move.time;
    const at = given(linear.atSkew(subject, 'slowdown', 'quiet'));
    const [early, best, late] = [-30, 0, 30].map((by) => shortfallOf(subject, 'slowdown', at(worst + by).traces()));
    expect(early).toBeGreaterThan(0.005);
    expect(Math.abs(best)).toBeLessThan(0.002);
    expect(late).toBeLessThan(-0.005);
  });

  it('has the paper’s signs of β', () => {
    for (const { beta } of Object.values(CHOI_COEFFICIENTS.slowdown)) expect(beta).toBeGreaterThan(0);
    for (const { beta } of Object.values(CHOI_COEFFICIENTS.speedup)) expect(beta).toBeLessThan(0);
  });

  it('simulates once where a window leaves no choice', () => {
    const subject = subjectOf(lines([victim, { ...aggressor, window: { early: -20, late: -20 } }]));
    const { simulations, value } = predict(subject, 'slowdown');
    expect(simulations).toBe(1);
    expect(value).toBeCloseTo(given(nonlinear.worst(subject, 'slowdown')).value, 1);
  });
});
