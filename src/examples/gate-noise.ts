import type { Example } from './build';

export const GATE_NOISE_EXAMPLES: readonly Example[] = [];
