import { lazy } from 'react';
import type { Tab } from '../../kit/tab';

const isDesign: Tab['offered'] = ({ circuit }) => circuit.kind === 'design';

export const DESIGN_TABS: readonly Tab[] = [
  {
    panel: 'circuit',
    id: 'design-nets',
    title: 'Nets',
    question: 'Which nets suffer most?',
    needs: ['a routed design', 'routed-design'],
    View: lazy(() => import('./NetsPanel')),
    offered: isDesign,
  },
  {
    panel: 'circuit',
    id: 'layout',
    title: 'Layout',
    question: 'Where on the chip do the wires run side by side?',
    needs: ['a routed design', 'routed-design'],
    inRow: ({ circuit }) => circuit.kind === 'design' && circuit.def !== undefined,
    View: lazy(() => import('./layout/LayoutPanel')),
    offered: isDesign,
  },
  {
    panel: 'circuit',
    id: 'import',
    title: 'Import',
    question: 'What was read from the files, and what was left out?',
    needs: ['a routed design', 'routed-design'],
    inRow: () => true,
    View: lazy(() => import('./ImportPanel')),
    offered: isDesign,
  },
  {
    panel: 'convergence',
    id: 'slack',
    title: 'Slack',
    question: 'How much slack does crosstalk cost?',
    needs: ['a routed design', 'routed-design'],
    inRow: () => true,
    View: lazy(() => import('./SlackPanel')),
    offered: isDesign,
  },
  {
    panel: 'curve',
    id: 'fixes',
    title: 'Fixes',
    question: 'Which change wins back the most slack?',
    needs: ['a routed design', 'routed-design'],
    inRow: () => true,
    View: lazy(async () => ({ default: (await import('./fixes/FixesPanel')).FixesPanel })),
    offered: ({ circuit }) => circuit.kind === 'design',
  },
  {
    panel: 'circuit',
    id: 'paths',
    title: 'Paths',
    question: 'Where along a path does crosstalk add delay?',
    needs: ['a routed design', 'routed-design'],
    inRow: () => true,
    View: lazy(() => import('./paths/PathsPanel')),
    offered: ({ circuit }) => circuit.kind === 'design',
  },
];
