import type { WindowModel } from '../window-model';

export const GAP_MODELS: readonly WindowModel[] = [];
