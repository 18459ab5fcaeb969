import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const CRITICAL_PATH_TABS: readonly Tab[] = [
  {
    panel: 'circuit',
    id: 'true-paths',
    title: 'True paths',
    View: lazy(() => import('./TruePathsPanel')),
    offered: ({ circuit }) =>
      circuit.kind === 'drawing'
        ? circuit.wires.some(({ input }) => input.kind === 'gate')
        : circuit.kind !== 'extraction',
  },
];
