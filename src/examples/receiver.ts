import type { Example } from './build';

export const RECEIVER_EXAMPLES: readonly Example[] = [];
