import type { Example } from './build';

export const COMPARE_EXAMPLES: readonly Example[] = [];
