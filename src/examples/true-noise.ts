import type { Example } from './build';

export const TRUE_NOISE_EXAMPLES: readonly Example[] = [];
