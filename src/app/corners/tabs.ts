import type { Tab } from '../shell/tab';

export const CORNER_TABS: readonly Tab[] = [];
