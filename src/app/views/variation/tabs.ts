import { lazy } from 'react';
import type { Exploration } from '../../../service/core/exploration';
import type { Tab } from '../../kit/tab';

/** None for a victim that never switches. */
function aggressorsOfDelay(exploration: Exploration | null): number {
  return exploration?.victim?.delay ? exploration.victim.aggressors.length : 0;
}

export const VARIATION_TABS: readonly Tab[] = [
  {
    panel: 'curve',
    id: 'two-skews',
    title: 'Two skews',
    question: 'How does the delay depend on two aggressors at once?',
    needs: ['two aggressors', 'uncertain-arrivals'],
    View: lazy(async () => ({ default: (await import('./statistics/TwoSkewsPanel')).TwoSkewsPanel })),
    offered: (_, exploration) => aggressorsOfDelay(exploration) >= 2,
  },
  {
    panel: 'waveforms',
    id: 'statistics',
    title: 'Statistics',
    question: 'How likely is each delay?',
    words: 'Monte Carlo distribution probability',
    needs: ['an aggressor', 'uncertain-arrivals'],
    View: lazy(async () => ({ default: (await import('./statistics/StatisticsPanel')).StatisticsPanel })),
    offered: (_, exploration) => aggressorsOfDelay(exploration) >= 1,
  },
  {
    panel: 'curve',
    id: 'corners',
    title: 'Corners',
    question: 'Which process corner is the worst?',
    words: 'variation',
    needs: ['a victim that switches', 'fast-corner'],
    View: lazy(() => import('./corners/CornersPanel')),
    offered: ({ circuit }, exploration) =>
      ['drawing', 'design'].includes(circuit.kind) && Boolean(exploration?.victim?.delay),
  },
];
