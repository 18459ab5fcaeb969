import type { Tab } from '../shell/tab';

export const BASE_WAVEFORM_TABS: readonly Tab[] = [];
