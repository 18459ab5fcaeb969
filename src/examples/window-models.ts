import type { Example } from './build';

export const WINDOW_MODEL_EXAMPLES: readonly Example[] = [];
