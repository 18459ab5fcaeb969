import { lazy } from 'react';
import type { Tab } from '../shell/tab';

const offered: Tab['offered'] = ({ circuit }) => circuit.kind === 'design';

export const DESIGN_TABS: readonly Tab[] = [
  {
    panel: 'circuit',
    id: 'design-nets',
    title: 'Nets',
    question: 'Which nets suffer most?',
    View: lazy(() => import('./NetsPanel')),
    offered,
  },
  {
    panel: 'circuit',
    id: 'import',
    title: 'Import',
    question: 'What was read from the files, and what was left out?',
    inRow: () => true,
    View: lazy(() => import('./ImportPanel')),
    offered,
  },
  {
    panel: 'convergence',
    id: 'slack',
    title: 'Slack',
    question: 'How much slack does crosstalk cost?',
    inRow: () => true,
    View: lazy(() => import('./SlackPanel')),
    offered,
  },
];
