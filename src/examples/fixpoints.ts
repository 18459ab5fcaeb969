import type { Example } from './build';

export const FIXPOINT_EXAMPLES: readonly Example[] = [];
