import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const CORNER_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: 'corners',
    title: 'Corners',
    question: 'Which process corner is the worst?',
    View: lazy(() => import('./CornersPanel')),
    offered: ({ circuit }, exploration) => circuit.kind === 'drawing' && Boolean(exploration?.victim?.delay),
  },
];
