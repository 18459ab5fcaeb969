import type { Tab } from '../shell/tab';

export const STATISTICS_TABS: readonly Tab[] = [];
