import { baseWaveform } from '../base-waveforms/method';
import type { EquivalentMethod } from './equivalent';
import { equivalentWaveform } from './hashimoto';
import { hybrid, leastSquares, sensitivity, timeWeighted } from './lines';
import { energy, p1, p2 } from './points';
import { trackingFit } from './tracking';

/** The receiver view, the comparison and the scoring command offer what is listed here. */
export const EQUIVALENT_METHODS: readonly EquivalentMethod[] = [
  p1,
  p2,
  leastSquares,
  energy,
  timeWeighted,
  equivalentWaveform,
  sensitivity,
  hybrid,
  baseWaveform,
  trackingFit,
];
