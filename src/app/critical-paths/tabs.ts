import type { Tab } from '../shell/tab';

export const CRITICAL_PATH_TABS: readonly Tab[] = [];
