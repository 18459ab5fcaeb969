/**
 * Elmore delays with each coupling capacitor grounded: once, or fewer times for the early edge and more for the late
 * one where the two nets' windows overlap (Viswanathan, "Application of Lattice Theory to Timing Analysis with
 * Cross Talk"). The test reads the net's own output window, so a coupling can keep itself active.
 */
import { overlapTest } from '../overlap';
import type { WindowModel } from '../window-model';
import { additiveEvaluator } from './additive';

function withSwing(swing: number): WindowModel['prepare'] {
  return (circuit) => {
    const overlaps = overlapTest(circuit);
    return additiveEvaluator(circuit, {
      swing,
      mutual: true,
      weight: (a, b, arrivals) => (overlaps(a, b, arrivals) ? 1 : 0),
    });
  };
}

export const switchFactorModel: WindowModel = {
  id: 'switch-factor',
  title: 'Switch factor 0/2',
  summary: 'Where two windows overlap, their capacitor counts 0 times early and twice late. An estimate, not a bound.',
  discrete: true,
  prepare: withSwing(1),
};

/** An aggressor can finish its whole swing while the victim makes half of its own, which doubles the charge. */
export const wideSwitchFactorModel: WindowModel = {
  id: 'switch-factor-3',
  title: 'Switch factor −1/3',
  summary:
    'Where two windows overlap, their capacitor counts −1 times early and 3 times late. An estimate, not a bound.',
  discrete: true,
  prepare: withSwing(2),
};
