import type { Tab } from '../shell/tab';

export const PATH_TABS: readonly Tab[] = [];
