import type { WindowModel } from '../window-model';

export const OVERLAP_MODELS: readonly WindowModel[] = [];
