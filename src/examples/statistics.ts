import type { Example } from './build';

export const STATISTICS_EXAMPLES: readonly Example[] = [];
