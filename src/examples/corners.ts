import type { Example } from './build';

export const CORNER_EXAMPLES: readonly Example[] = [];
