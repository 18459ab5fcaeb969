import type { Example } from './build';

export const DESIGN_EXAMPLES: readonly Example[] = [];
