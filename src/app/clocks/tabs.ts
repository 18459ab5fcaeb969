import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const CLOCK_TABS: readonly Tab[] = [
  {
    panel: 'windows',
    id: 'clocking',
    title: 'Clocking',
    question: 'Does each latch and flip-flop meet its clock?',
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./ClockingPanel')).ClockingPanel })),
    offered: ({ circuit }) => circuit.kind === 'drawing' && circuit.clock !== undefined,
  },
];
