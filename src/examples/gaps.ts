import type { Example } from './build';

export const GAP_EXAMPLES: readonly Example[] = [];
