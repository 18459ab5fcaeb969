import type { Example } from './build';

export const CRITICAL_PATH_EXAMPLES: readonly Example[] = [];
