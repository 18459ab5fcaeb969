import { expect, it } from 'vitest';
import { findExample } from '../../../examples/examples';
import { exploreWithModel } from './detail';
import { exploreQuickly } from './quick';

it.each(['two-aggressors', 'weak-victim', 'noisy-receiver'])(
  'estimates the simulated slowdown of %s to a tenth',
  (example) => {
    const { scenario: own, view } = findExample(example).saved;
    const scenario = { ...own, analysis: { ...own.analysis, driverModel: 'nonlinear' } };
    const [quick, full] = [exploreQuickly(scenario, view), exploreWithModel(scenario, view, 'nonlinear')];
    expect([quick.victim?.provisional, full.victim?.provisional]).toEqual([true, undefined]);
    expect(quick.iteration).toEqual(full.iteration);
    const ratio = (quick.victim?.headline?.slowdown ?? NaN) / (full.victim?.headline?.slowdown ?? NaN);
    expect(Math.abs(ratio - 1)).toBeLessThan(0.1);
  },
);

it('gives a slid marker the same answer whatever was asked before', () => {
  const { scenario, view } = findExample('weak-victim').saved;
  const fresh = (): typeof scenario => structuredClone(scenario);
  const used = fresh();
  for (const change of [
    { skewPs: null },
    { skewPs: 20 },
    { effect: 'speedup', skewPs: -30 },
    { skewPs: 35 },
  ] as const) {
    const slid = { ...view, ...change };
    expect(exploreWithModel(used, slid, 'nonlinear')).toEqual(exploreWithModel(fresh(), slid, 'nonlinear'));
  }
});
