import { lazy } from 'react';
import type { Tab } from '../shell/tab';

export const WINDOW_MODEL_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: 'bounds',
    title: 'Bounds',
    question: 'How pessimistic is each window model?',
    View: lazy(async () => ({ default: (await import('./BoundsPanel')).BoundsPanel })),
    offered: ({ circuit }, exploration) => circuit.kind !== 'design' && (exploration?.netCount ?? 0) > 1,
  },
  {
    panel: 'windows',
    id: 'skew-windows',
    title: 'Skew windows',
    question: 'At which skews does each aggressor matter?',
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./SkewWindowsPanel')).SkewWindowsPanel })),
    offered: ({ analysis, circuit }) => circuit.kind !== 'design' && analysis.model === 'skew-window',
  },
];
