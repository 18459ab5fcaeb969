import type { Example } from './build';

export const CLOCK_EXAMPLES: readonly Example[] = [];
