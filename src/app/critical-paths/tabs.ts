import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const CRITICAL_PATH_TABS: readonly Tab[] = [
  {
    panel: 'circuit',
    id: 'true-paths',
    title: 'True paths',
    question: 'Which long paths can the logic really take?',
    inRow: ({ circuit }) => circuit.kind === 'benchmark',
    View: lazy(() => import('./TruePathsPanel')),
    offered: ({ circuit }) =>
      circuit.kind === 'drawing'
        ? circuit.wires.some(({ input }) => input.kind === 'gate')
        : circuit.kind !== 'extraction',
  },
];
