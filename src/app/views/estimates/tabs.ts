import { lazy } from 'react';
import type { Tab } from '../../kit/tab';

export const ESTIMATE_TABS: readonly Tab[] = [
  {
    panel: 'windows',
    id: 'compare',
    title: 'Compare',
    question: 'How close do the quick estimates come?',
    words: 'closed form formula Devgan Vittal Elmore Miller switch factor error',
    needs: ['a victim', 'estimates'],
    View: lazy(() => import('./ComparePanel')),
    offered: (_, exploration) => Boolean(exploration?.victim),
  },
];
