import type { Tab } from '../shell/tab';

export const DRIVER_TABS: readonly Tab[] = [];
