import { expect, it } from 'vitest';
import { clockPhases, gapsInAWindow } from '../../../examples/windows/gaps';
import { explore } from '../../explore';
import { observability } from './observability';
import { slotNoise } from './slot-noise';

const analysed = ({ scenario }, change) => ({ ...scenario, analysis: { ...scenario.analysis, ...change } });

it('clears in a gap the violation that a continuous window reports', () => {
  const { saved } = gapsInAWindow;
  const { slots, continuous, density, limit } = slotNoise(saved.scenario, 'victim');
  expect(slots.peak).toBeLessThan(limit);
  const direct = slotNoise(analysed(saved, { reach: 1 }), 'victim');
  expect(direct.continuous.peak).toBeCloseTo(2 * direct.slots.peak, 2);
  expect([slots.violations, continuous.violations]).toEqual([0, 1]);
  expect(density).toBeLessThan(0.8);
  const coarse = slotNoise(analysed(saved, { settings: { slotPs: 400 } }), 'victim');
  expect([coarse.slots.violations, coarse.density]).toEqual([1, 1]);
});

it('keeps an aggressor out of its gap in the victim’s waveforms and curve', () => {
  const { saved } = gapsInAWindow;
  const { victim } = explore(saved.scenario, saved.view);
  const whole = explore(analysed(saved, { model: 'waveform' }), saved.view).victim;
  const reason = ({ aggressors }) => aggressors.find(({ name }) => name === 'a1').reason;
  expect(reason(victim)).toBe('early');
  expect(reason(whole)).toBe('aligned');
  expect(victim.curve.slowdown.reachable).toHaveLength(2);
  expect(victim.delay.slowdown).toBeLessThan(0.6 * whole.delay.slowdown);
});

it('gives the victim an interval for each of its clock phases', () => {
  const { scenario, view } = clockPhases.saved;
  const { aggressors, intervals } = observability(scenario, view);
  const roles = (name) => intervals.map((each) => each.roles[aggressors.findIndex((net) => net.name === name)]);
  expect(roles('a1')).toEqual(['stable', 'both']);
  expect(roles('a2')).toEqual(['stable', 'stable']);
  expect(intervals[0].slopes).toHaveLength(1);
  expect(intervals[1].slopes.length).toBeGreaterThan(2);
});
