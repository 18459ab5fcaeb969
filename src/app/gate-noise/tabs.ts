import type { Tab } from '../shell/tab';

export const GATE_NOISE_TABS: readonly Tab[] = [];
