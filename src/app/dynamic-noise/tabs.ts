import type { Tab } from '../shell/tab';

export const DYNAMIC_NOISE_TABS: readonly Tab[] = [];
