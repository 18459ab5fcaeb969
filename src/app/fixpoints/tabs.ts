import type { Tab } from '../shell/tab';

export const FIXPOINT_TABS: readonly Tab[] = [];
