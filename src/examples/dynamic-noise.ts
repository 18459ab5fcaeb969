import type { Example } from './build';

export const DYNAMIC_NOISE_EXAMPLES: readonly Example[] = [];
