import { describe, expect, it } from 'vitest';
import { EDGES } from '../../engine/circuit/windows';
import { WINDOW_MODELS } from '../../engine/windows/models/models';
import { findExample } from '../../examples/examples';
import type { Analysis } from '../../formats/scenario/scenario';
import { compiled } from '../core/compiled';
import type { Exploration } from '../core/exploration';
import { findNet, solveVictim } from '../core/solve';
import { exploreWith } from './main-screen';
import { victimDetail } from './victim-detail';

function screen(example: string, change: Partial<Analysis> = {}): Exploration {
  const { scenario, view } = findExample(example).saved;
  return exploreWith({ ...scenario, analysis: { ...scenario.analysis, ...change } }, view, victimDetail);
}

describe('the headline', () => {
  // 10 kΩ drives 1 fF to ground and 10 fF of coupling.
  it.each([
    ['switch-factor', 'least', 0],
    ['switch-factor', 'greatest', 100],
    ['switch-factor-3', 'greatest', 200],
    ['none', 'greatest', 0],
  ] as const)('follows %s from the %s start', (model, start, swing) => {
    const headline = screen('two-answers', { model, start }).victim?.headline;
    if (model !== 'none') expect(headline?.quiet).toBeCloseTo(110, 1);
    expect(headline?.slowdown).toBeCloseTo(swing, 1);
    expect(headline?.speedup).toBeCloseTo(-swing, 1);
  });

  it.each(WINDOW_MODELS.filter(({ id }) => id !== 'time-slots'))(
    'is how far $id widens the window',
    ({ id, title }) => {
      const { victim, nets, iteration } = screen('two-aggressors', { model: id });
      const row = nets.findIndex(({ name }) => name === victim?.name);
      const noisy = iteration.least.frames[iteration.least.frames.length - 1].nets[row].arrival;
      const moved = (end: 'early' | 'late'): number[] =>
        EDGES.map((edge) => noisy[edge][end] - nets[row].quiet[edge][end]);
      expect(victim?.headline?.model).toBe(title);
      expect(victim?.headline?.slowdown).toBeCloseTo(Math.max(...moved('late')), 3);
      expect(victim?.headline?.speedup).toBeCloseTo(Math.min(...moved('early')), 3);
    },
  );
});

it('draws each aggressor’s own edge where the worst alignment puts it', () => {
  const { scenario } = findExample('two-aggressors').saved;
  const { circuit } = compiled(scenario);
  const { victim } = screen('two-aggressors');
  expect(victim?.waveforms.causes.length).toBe(victim?.aggressors.filter(({ switching }) => switching).length);
  for (const { name, times, levels } of victim?.waveforms.causes ?? []) {
    const switching = victim?.aggressors.find((each) => each.name === name)?.switching;
    const own = solveVictim(circuit, scenario.analysis, findNet(circuit, name));
    const { quietDelay } = own.model.response(0, switching?.edge ?? 'rise', 'speedup');
    const k = levels.findIndex((level) => level < 0.5 !== levels[0] < 0.5);
    const half = times[k - 1] + ((times[k] - times[k - 1]) * (levels[k - 1] - 0.5)) / (levels[k - 1] - levels[k]);
    expect(levels[0]).toBe(switching?.edge === 'fall' ? 1 : 0);
    expect(Math.abs(half - (switching?.time ?? NaN) - quietDelay)).toBeLessThan(1);
  }
});
