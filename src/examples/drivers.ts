import type { Example } from './build';

export const DRIVER_EXAMPLES: readonly Example[] = [];
