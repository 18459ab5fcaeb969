import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const COMPARE_TABS: readonly Tab[] = [
  {
    panel: 'convergence',
    id: 'compare',
    title: 'Compare',
    View: lazy(() => import('./ComparePanel')),
    offered: (_, exploration) => Boolean(exploration?.victim),
  },
];
