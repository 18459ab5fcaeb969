import { lazy } from 'react';
import type { Tab } from '../shell/tab';

const offered: Tab['offered'] = ({ circuit }) => circuit.kind === 'design';

export const DESIGN_TABS: readonly Tab[] = [
  { panel: 'circuit', id: 'design-nets', title: 'Nets', View: lazy(() => import('./NetsPanel')), offered },
  { panel: 'circuit', id: 'import', title: 'Import', View: lazy(() => import('./ImportPanel')), offered },
  { panel: 'convergence', id: 'slack', title: 'Slack', View: lazy(() => import('./SlackPanel')), offered },
];
