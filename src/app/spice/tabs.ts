import type { Tab } from '../shell/tab';

export const SPICE_TABS: readonly Tab[] = [];
