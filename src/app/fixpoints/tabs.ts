import { lazy } from 'react';
import type { Tab } from '../shell/tab';

/** These iterate many times over, which a whole routed design is too large for. */
const offered: Tab['offered'] = ({ circuit }, exploration) =>
  circuit.kind !== 'design' && (exploration?.pairs.length ?? 0) > 0;

export const FIXPOINT_TABS: readonly Tab[] = [
  {
    panel: 'convergence',
    id: 'lattice',
    title: 'Lattice',
    question: 'Which answers are self-consistent?',
    View: lazy(() => import('./LatticePanel')),
    offered,
  },
  {
    panel: 'convergence',
    id: 'cobweb',
    title: 'Cobweb',
    question: 'Why does the iteration settle, or swing?',
    View: lazy(() => import('./CobwebPanel')),
    offered,
  },
  {
    panel: 'convergence',
    id: 'schedules',
    title: 'Schedules',
    question: 'Which order of updates does the least work?',
    View: lazy(() => import('./SchedulesPanel')),
    offered,
  },
  {
    panel: 'windows',
    id: 'sweep',
    title: 'Sweep',
    question: 'Where does the answer jump as one value changes?',
    View: lazy(() => import('./SweepPanel')),
    offered,
  },
];
