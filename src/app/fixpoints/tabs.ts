import { lazy } from 'react';
import type { Tab } from '../shell/tab';

/** These iterate many times over, which a whole routed design is too large for. */
const offered: Tab['offered'] = ({ circuit }, exploration) =>
  circuit.kind !== 'design' && (exploration?.pairs.length ?? 0) > 0;

export const FIXPOINT_TABS: readonly Tab[] = [
  { panel: 'convergence', id: 'lattice', title: 'Lattice', View: lazy(() => import('./LatticePanel')), offered },
  { panel: 'convergence', id: 'cobweb', title: 'Cobweb', View: lazy(() => import('./CobwebPanel')), offered },
  { panel: 'convergence', id: 'schedules', title: 'Schedules', View: lazy(() => import('./SchedulesPanel')), offered },
  { panel: 'windows', id: 'sweep', title: 'Sweep', View: lazy(() => import('./SweepPanel')), offered },
];
