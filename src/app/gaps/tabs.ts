import type { Tab } from '../shell/tab';

export const GAP_TABS: readonly Tab[] = [];
