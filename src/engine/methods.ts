import { CURVE_METHODS } from './estimates/curves/methods';
import { GLITCH_METHODS } from './estimates/glitch/methods';
import type { Method } from './estimates/method';
import { SLOWDOWN_METHODS } from './estimates/slowdown/methods';
import { CORRECTED_METHODS, CORRECTED_SPEEDUPS } from './gates/corrected/methods';
import { miller, millerSpeedup } from './gates/miller';
import { NONLINEAR_METHODS } from './gates/nonlinear/methods';
import { realGates, realGatesSpeedup } from './gates/real-gates';
import { RECEIVER_METHODS } from './gates/receiver/methods';
import { COMBINED_GLITCH_METHODS, TABLE_METHODS } from './gates/tables/methods';

/** The comparison view and the `compare` command offer what is listed here. */
export const METHODS: readonly Method[] = [
  ...GLITCH_METHODS,
  ...SLOWDOWN_METHODS,
  ...CURVE_METHODS,
  ...CORRECTED_METHODS,
  miller,
  ...NONLINEAR_METHODS,
  realGates,
  ...TABLE_METHODS,
  ...CORRECTED_SPEEDUPS,
  millerSpeedup,
  realGatesSpeedup,
  ...COMBINED_GLITCH_METHODS,
  ...RECEIVER_METHODS,
];
