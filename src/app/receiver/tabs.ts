import type { Tab } from '../shell/tab';

export const RECEIVER_TABS: readonly Tab[] = [];
