import { CORRECTED_METHODS } from './corrected/methods';
import { NONLINEAR_METHODS } from './nonlinear/methods';
import { TABLE_METHODS } from './tables/methods';
import { RECEIVER_METHODS } from './receiver/methods';
import { CURVE_METHODS } from './curves/methods';
import { GLITCH_METHODS } from './glitch/methods';
import type { Method } from './method';
import { SLOWDOWN_METHODS } from './slowdown/methods';

/** The comparison view and the `compare` command offer what is listed here. */
export const METHODS: readonly Method[] = [
  ...GLITCH_METHODS,
  ...SLOWDOWN_METHODS,
  ...CURVE_METHODS,
  ...CORRECTED_METHODS,
  ...NONLINEAR_METHODS,
  ...TABLE_METHODS,
  ...RECEIVER_METHODS,
];
