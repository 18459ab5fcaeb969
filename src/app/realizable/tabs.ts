import type { Tab } from '../shell/tab';

export const REALIZABLE_TABS: readonly Tab[] = [];
