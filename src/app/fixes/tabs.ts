import type { Tab } from '../shell/tab';

export const FIX_TABS: readonly Tab[] = [];
