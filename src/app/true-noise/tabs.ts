import type { Tab } from '../shell/tab';

export const TRUE_NOISE_TABS: readonly Tab[] = [];
