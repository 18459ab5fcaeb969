import { CURVE_METHODS } from './curves/methods';
import { GLITCH_METHODS } from './glitch/methods';
import type { Method } from './method';
import { SLOWDOWN_METHODS } from './slowdown/methods';

/** The comparison view and the `compare` command offer what is listed here. */
export const METHODS: readonly Method[] = [...GLITCH_METHODS, ...SLOWDOWN_METHODS, ...CURVE_METHODS];
