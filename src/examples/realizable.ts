import type { Example } from './build';

export const REALIZABLE_EXAMPLES: readonly Example[] = [];
