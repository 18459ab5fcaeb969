import type { Tab } from '../shell/tab';

export const CLOCK_TABS: readonly Tab[] = [];
