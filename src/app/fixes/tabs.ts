import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const FIX_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: 'fixes',
    title: 'Fixes',
    question: 'Which change wins back the most slack?',
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./FixesPanel')).FixesPanel })),
    offered: ({ circuit }) => circuit.kind === 'design',
  },
];
