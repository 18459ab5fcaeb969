import type { Tab } from '../shell/tab';

export const COMPARE_TABS: readonly Tab[] = [];
