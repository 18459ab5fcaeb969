import type { Tab } from '../shell/tab';

export const WINDOW_MODEL_TABS: readonly Tab[] = [];
