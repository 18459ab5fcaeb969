import type { Tab } from '../shell/tab';

export const DESIGN_TABS: readonly Tab[] = [];
