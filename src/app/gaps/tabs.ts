import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const GAP_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: 'slot-noise',
    title: 'Slot noise',
    question: 'In which time slot does the noise add up most?',
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./SlotNoisePanel')).SlotNoisePanel })),
    offered: ({ analysis, circuit }) => circuit.kind !== 'design' && analysis.model === 'time-slots',
  },
  {
    panel: 'curve',
    id: 'observable',
    title: 'Observable',
    question: 'Which aggressors move the ends of each interval?',
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./ObservablePanel')).ObservablePanel })),
    offered: ({ analysis, circuit }) => circuit.kind !== 'design' && analysis.model === 'stability-intervals',
  },
];
