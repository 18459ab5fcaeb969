/** Each paper's card, by the paper's id. A card brings its method's code, so it is fetched on its own. */
import type { Card } from './card';

export const CARDS: Readonly<Record<string, () => Promise<{ readonly card: Card }>>> = {
  // Waveforms
  'dartu-worst-case-delay': () => import('./waveforms/dartu-worst-case-delay'),

  // Fixpoints
  'chen-convergence': () => import('./fixpoints/chen-convergence'),
  'viswanathan-lattice': () => import('./fixpoints/viswanathan-lattice'),

  // Windows
  'ringe-iterative-sta': () => import('./windows/ringe-iterative-sta'),
  'avot-hitas': () => import('./windows/avot-hitas'),
  'zhou-latches': () => import('./windows/zhou-latches'),
  'chen-time-slots': () => import('./windows/chen-time-slots'),

  // Routed designs
  'li-xtalkdelay': () => import('./design/li-xtalkdelay'),

  // Estimates
  'kuhlmann-noise-metric': () => import('./estimates/kuhlmann-noise-metric'),
  'agarwal-dcc': () => import('./estimates/agarwal-dcc'),
  'avot-miller-elmore': () => import('./estimates/avot-miller-elmore'),

  // Variation
  'chen-quadratic-dcc': () => import('./variation/chen-quadratic-dcc'),
  'gandikota-corners': () => import('./variation/gandikota-corners'),

  // Real gates
  'tutuianu-driver-models': () => import('./gates/tutuianu-driver-models'),
  'jain-base-waveforms': () => import('./gates/jain-base-waveforms'),
  'tsai-dynamic-noise': () => import('./gates/tsai-dynamic-noise'),
  'choi-alignment': () => import('./gates/choi-alignment'),
  'su-noise-ceff': () => import('./gates/su-noise-ceff'),
  'hashimoto-equivalent-waveform': () => import('./gates/hashimoto-equivalent-waveform'),
  'nazarian-sensitivity': () => import('./gates/nazarian-sensitivity'),

  // Logic
  'chen-true-noise': () => import('./logic/chen-true-noise'),
  'palla-tendency-graph': () => import('./logic/palla-tendency-graph'),
  'xiao-functional-correlation': () => import('./logic/xiao-functional-correlation'),
};
