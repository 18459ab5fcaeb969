import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const PATH_TABS: readonly Tab[] = [
  {
    panel: 'circuit',
    id: 'paths',
    title: 'Paths',
    question: 'Where along a path does crosstalk add delay?',
    inRow: () => true,
    View: lazy(() => import('./PathsPanel')),
    offered: ({ circuit }) => circuit.kind === 'design',
  },
];
